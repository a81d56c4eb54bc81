// Plays a program against the library, and keeps books of its own beside it. Which rule takes a call
// is observed, not predicted. From that, the books say what each report must hold, and no more.
import {
  arg,
  environment,
  getter,
  mock,
  MockwrightError,
  onCall,
  patch,
  reset,
  restore,
  sandbox,
  UnexpectedCallError,
  UsageError,
  VerificationError,
  verify,
  when,
  type Environment,
} from 'mockwright';
import { COUNTS, type Place, type Step, type Target } from './life-cycle-programs';
import { native, runnerName } from '../support/runner';

/** A violation, or a rule that may be owed calls. Its id shows in the first line of its failure. */
interface Item {
  id: string;
  /** The double's name, or `real`. */
  owner: string;
  /** The synchronous run in which a report last held it. */
  toldIn?: number;
}
interface Violation extends Item {
  error: unknown;
}
interface Rule extends Item {
  missing: number;
}
interface Layer {
  rules: Rule[];
  isOpen: boolean;
}
interface Entered extends Layer {
  environment: Environment;
}
interface Box extends Layer {
  parent: Box | undefined;
  violations: Violation[];
  runs: Layer[];
  /** `null` once it has left the environment that it entered or inherited. */
  entered?: Entered | null;
}

/** Yields what is to be awaited, so that one interpreter serves sync and async functions. */
type Playing = Generator<unknown, void, void>;
type Outcome = { error: unknown } | undefined;

const ownerOf = (target: Target) => (target[1] === '.' ? target[0]! : 'real');
const isChain = (target: Target) => target.endsWith('.c');
const hasModules = runnerName !== ('node' as string);
const owed = (layers: (Layer | null | undefined)[]) =>
  layers.flatMap((layer) => layer?.rules ?? []).filter(({ missing }) => missing > 0);
const layersOf = (box: Box) => [box, box.entered, ...box.runs];
const isUntold = ({ toldIn }: Item) => toldIn === undefined;

function attempt(action: () => unknown): Outcome {
  try {
    action();
    return undefined;
  } catch (error) {
    return { error };
  }
}

/** How often each thing worth testing has happened, to show that the programs reach it. */
export type Tally = Record<string, number>;

/** Returns what went against the model, which should be nothing. */
export async function play(program: Step[], tally: Tally): Promise<string[]> {
  const faults: string[] = [];
  const saw = (what: string) => void (tally[what] = (tally[what] ?? 0) + 1);
  let [ids, now] = [0, 0];

  class Real {
    f() {
      return 'real';
    }
  }
  const objects: Record<string, any> = {
    a: mock('a'),
    b: mock('b'),
    m: hasModules ? { f: native.fn(), c: native.fn() } : mock('m'),
    plain: { f: () => 'real' },
    instance: new Real(),
    prototype: Real.prototype,
  };
  const holderOf = (target: Target) => objects[target.slice(0, -2)];
  const functionAt = (target: Target) => holderOf(target)[target.at(-1)!];
  const snapshot = () =>
    ['plain', 'instance', 'prototype'].map((name) => ({
      name,
      ...Object.getOwnPropertyDescriptor(objects[name], 'f'),
    }));
  const atFirst = snapshot();
  const patches: any[] = [];
  const spies: any[] = [];
  const spyAt = new Map<Place, unknown>();

  /** What the user's own code noticed during the running call. */
  let during: { predicateThrew?: boolean; refusal?: Outcome; listeners: Violation[] } = {
    listeners: [],
  };

  /** Holds a report, or the lack of one, against all that is due in it. */
  function judge(
    occasion: string,
    outcome: Outcome,
    rules: Rule[],
    violations: Violation[],
    hasEscaped = false,
  ) {
    if (outcome && !(outcome.error instanceof VerificationError))
      return void faults.push(`${occasion} threw ${String(outcome.error)}`);
    const message = (outcome?.error as Error | undefined)?.message ?? '';
    // What follows quotes the cause, which may be a report in its turn.
    const [text = ''] = message.split('\nThe function then threw');
    const listed = [...text.matchAll(/^\d+\) (.*)/gm)]
      // A native answer that was queued before the first rule is refused, at the rules' end.
      .filter(([line]) => !line.includes('bypassed its rules'))
      .map(([line]) => /#\w+/.exec(line)?.[0] ?? line);
    const due: Item[] = [...rules, ...violations];
    for (const [at, id] of listed.entries()) {
      if (listed.indexOf(id) < at) faults.push(`${id} stands twice at ${occasion}:\n${text}`);
      if (!due.some((item) => item.id === id))
        faults.push(`${id} is not due at ${occasion}:\n${text}`);
    }
    for (const item of due) {
      if (item.toldIn !== undefined) saw('told again after an await');
      item.toldIn = now;
    }
    if (listed.length > 0) saw(`report at ${occasion}`);
    if (due.length > 25 && /^… and \d+ more/m.test(text)) return saw('more than a report lists');

    let counted = 0;
    for (const [, count] of text.matchAll(/(\d+) more calls? to it failed/g))
      counted += Number(count);
    if (counted > 0) saw('counted, not listed');
    const absent = violations.filter(({ id }) => !listed.includes(id));
    // The count may take in the one error that escaped.
    if (counted < absent.length || counted > absent.length + Number(hasEscaped))
      faults.push(
        `${absent.map(({ id }) => id).join()} lost, ${counted} counted, at ${occasion}:\n${text}`,
      );

    // Each wrong call in the report may stand for one missing call to the same double.
    const wrong = violations.filter(({ error }) => error instanceof UnexpectedCallError);
    for (const rule of rules.filter(({ id }) => !listed.includes(id))) {
      saw('a wrong call for a missing one');
      for (let calls = rule.missing; calls > 0; calls--) {
        const at = wrong.findIndex(({ owner }) => owner === rule.owner);
        if (at < 0) faults.push(`${rule.id} lost at ${occasion}:\n${text}`);
        else wrong.splice(at, 1);
      }
    }
  }

  /** For steps that may be refused, such as a rule for a patch that has been restored. */
  function unlessRefused(action: () => unknown) {
    const outcome = attempt(action);
    if (outcome?.error instanceof UsageError) saw('refused');
    else if (outcome) faults.push(`a step threw ${String(outcome.error)}`);
  }

  function answerer(id: string, layer: Layer, most: number, taken = () => {}) {
    return () => {
      if (!layer.isOpen) faults.push(`${id} answered after its end`);
      if (--most < 0) faults.push(`${id} took a call too many`);
      taken();
      return id;
    };
  }

  function patchAt(place: Place) {
    const fn = patch(holderOf(place), 'f');
    patches.push(fn);
    return fn;
  }

  function addRule(step: Step & { do: 'rule' }, layer: Layer) {
    const { on, key, count } = step;
    const [least, most] = COUNTS[count];
    const rule: Rule = { id: `#r${++ids}`, owner: ownerOf(on), missing: least };
    const fn = rule.owner === 'real' && step.patches ? patchAt(on as Place) : functionAt(on);
    const throwing = () => {
      during.predicateThrew = true;
      throw new Error('from a predicate');
    };
    const first = key === 'throws' ? arg.where(throwing) : key === 'any' ? arg.any() : key;
    // The pattern takes any call's id, and puts the rule's own in its failure.
    const anyId = arg.matching(new RegExp(`${rule.id}|`));
    const made: any = isChain(on)
      ? when(holderOf(on), (double: any) => double.c(first, anyId).end())
      : when(fn).calledWith(first, anyId);
    if (isChain(on)) saw('a chain');
    if (rule.owner === 'm') saw('a rule on a module');
    if (count !== 'never') made.answers(answerer(rule.id, layer, most, () => rule.missing--));
    if (count === 'atLeast' || count === 'atMost') made[count](1);
    else if (count !== 'any') made[count]();
    layer.rules.push(rule);
    if (spies.includes(fn) && !patches.includes(fn)) saw('a rule on a spy');
  }

  /** The steps that an environment's defining function can take too. */
  function setUp(step: Step, layer: Layer) {
    if (step.do === 'rule') unlessRefused(() => addRule(step, layer));
    if (step.do === 'setter' && !isChain(step.on)) {
      const [fn, id] = [functionAt(step.on), `#s${++ids}`];
      // A spy keeps its native answers for as long as it likes.
      const keeper = ownerOf(step.on) === 'real' ? { rules: [], isOpen: true } : layer;
      const given = step.setter === 'mockImplementationOnce' ? answerer(id, keeper, 1) : id;
      unlessRefused(() => fn[step.setter]?.(given));
    }
    if (step.do === 'listen') {
      const listener = ({ args, result }: any) => {
        if (args[0] !== step.key) return;
        // The listener's error will hide the call's own.
        if (result.type === 'throw') during.refusal ??= { error: result.value };
        const error = new Error(`#l${++ids}`);
        during.listeners.push({ id: error.message, owner: '', error });
        throw error;
      };
      if (step.to === 'all') onCall(listener);
      else onCall(objects[step.to], listener);
    }
  }

  function call(on: Target, key: number, box: Box): Outcome {
    const [id, owner] = [`#c${++ids}`, ownerOf(on)];
    let answer: unknown;
    during = { listeners: [] };
    const outcome = attempt(() => {
      const result = holderOf(on)[on.at(-1)!](key, id);
      answer = isChain(on) ? result.end() : result;
    });
    const { predicateThrew, listeners } = during;
    const isOfListener = (thrown: Outcome) =>
      listeners.some(({ error }) => error === thrown?.error);
    const refusal = [during.refusal, outcome].find((thrown) => thrown && !isOfListener(thrown));

    if (refusal) box.violations.push({ id, owner, error: refusal.error });
    for (const each of listeners) box.violations.push({ ...each, owner });
    if (refusal && !(refusal.error instanceof MockwrightError))
      faults.push(`${id} threw ${String(refusal.error)}`);
    if (!outcome && listeners.length > 0) faults.push(`a listener's error did not leave ${id}`);
    if (!refusal && predicateThrew) faults.push(`a predicate's error did not fail ${id}`);
    if (!outcome && owner !== 'real' && answer === undefined) faults.push(`no rule took ${id}`);
    if (predicateThrew) saw('a predicate threw');
    if (listeners.length > 0) saw('a listener threw');
    return outcome;
  }

  function check(step: Step & { do: 'verify' | 'reset' }, box: Box): Outcome {
    const isMeant = ({ owner }: Item) => step.of === 'all' || owner === step.of;
    const isDue = (item: Item) =>
      isMeant(item) && (step.do === 'verify' ? item.toldIn !== now : isUntold(item));
    const action = step.do === 'verify' ? verify : reset;
    const outcome = attempt(() => (step.of === 'all' ? action() : action(objects[step.of])));
    if (box.violations.some((item) => isMeant(item) && !isDue(item))) saw('left out as told');
    judge(step.do, outcome, owed(layersOf(box)).filter(isDue), box.violations.filter(isDue));
    if (step.do === 'reset') {
      box.rules = box.rules.filter((rule) => !isMeant(rule));
      box.violations = box.violations.filter((violation) => !isMeant(violation));
    }
    return outcome;
  }

  function newEnvironment(define: Step[]): Entered {
    const layer: Entered = {
      rules: [],
      isOpen: true,
      environment: environment('env', () => define.forEach((step) => setUp(step, layer))),
    };
    return layer;
  }

  function leave(occasion: string, outcome: Outcome, layer: Layer | null | undefined) {
    judge(occasion, outcome, owed([layer]).filter(isUntold), []);
    if (layer) layer.isOpen = false;
    return outcome;
  }

  function exit(box: Box): Outcome {
    let from: Box | undefined = box;
    while (from && from.entered === undefined) from = from.parent;
    const entered = from?.entered;
    if (!entered) return undefined;
    const outcome = leave('exit', attempt(entered.environment.exit), box.entered);
    box.entered = null;
    return outcome;
  }

  /** Runs a body through `sandbox` or `run`. Gives what left the body, and what left the whole. */
  function* inside(
    wrap: (fn: () => unknown) => unknown,
    { body, isAsync }: { body: Step[]; isAsync: boolean },
    box: Box,
  ): Generator<unknown, [inner: Outcome, outer: Outcome], void> {
    let inner: Outcome, outer: Outcome;
    const playing = (function* () {
      if (hasModules && !box.parent && box.runs.length === 0) mock.module(objects.m, 'm');
      inner = yield* playAll(body, box);
      if (inner) throw inner.error;
    })();
    if (isAsync)
      yield (wrap(() => drive(playing)) as Promise<void>).catch((error) => (outer = { error }));
    else outer = attempt(() => wrap(() => playing.next()));
    return [inner, outer];
  }

  function* nest(step: { body: Step[]; isAsync: boolean }, parent: Box | undefined) {
    const box: Box = { parent, rules: [], violations: [], runs: [], isOpen: true };
    const [inner, outer] = yield* inside(sandbox, step, box);
    box.isOpen = false;
    if (box.entered) box.entered.isOpen = false;
    const rules = owed(layersOf(box));
    const violations = box.violations.filter(isUntold);
    if (!inner) {
      judge('end', outer, rules.filter(isUntold), violations);
      return outer;
    }

    const isPassedOn = outer?.error === inner.error;
    if (!isPassedOn && (outer?.error as Error | undefined)?.cause !== inner.error)
      faults.push(`a sandbox lost its function's ${String(inner.error)}`);
    const swallowed = violations.filter(({ error }) => error !== inner.error);
    const hasEscaped = swallowed.length < violations.length;
    if (hasEscaped) saw('a violation escaped');
    judge('end after an error', isPassedOn ? undefined : outer, [], swallowed, hasEscaped);
    if (!(outer?.error instanceof MockwrightError)) {
      if (rules.length > 0) saw('a sandbox handed on');
      parent?.rules.push(...rules);
    }
    return outer;
  }

  function* run(step: Step & { do: 'run' }, box: Box) {
    const layer = newEnvironment(step.define);
    box.runs.push(layer);
    const [inner, outer] = yield* inside(layer.environment.run, step, box);
    box.runs.pop();
    if (!inner) return leave('the end of a run', outer, layer);
    layer.isOpen = false;
    if (outer?.error !== inner.error)
      faults.push(`a run lost its function's ${String(inner.error)}`);
    if (owed([layer]).length > 0) saw('a run handed on');
    box.rules.push(...layer.rules);
    return outer;
  }

  function spyOn(place: Place) {
    // Vitest 3 cannot undo two spies of its own out of order, nor Jest 29 one on an inherited getter.
    const isInherited = place === 'instance.f' && !Object.hasOwn(objects.instance, 'f');
    const { get } = Object.getOwnPropertyDescriptor(Real.prototype, 'f')!;
    if (spies.includes(spyAt.get(place)) || (runnerName === 'jest' && isInherited && get)) return;

    // A runner may hand back the patch that it finds there.
    const spy = (native as any).spyOn(holderOf(place), 'f');
    saw(patches.includes(spy) ? 'spyOn met a patch' : 'spyOn');
    if (!spies.includes(spy)) spies.push(spy);
    if (!patches.includes(spy)) spyAt.set(place, spy);
  }

  function* playOne(step: Step, box: Box): Generator<unknown, Outcome, void> {
    switch (step.do) {
      case 'call':
        for (let left = step.times; left > 1; left--) call(step.on, step.key, box);
        return call(step.on, step.key, box);
      case 'verify':
      case 'reset':
        return check(step, box);
      case 'sandbox':
        return yield* nest(step, box);
      case 'run':
        return yield* run(step, box);
      case 'enter': {
        const [before, layer] = [box.entered, newEnvironment(step.define)];
        box.entered = layer;
        return leave('enter', attempt(layer.environment.enter), before);
      }
      case 'exit':
        return exit(box);
      case 'throw':
        return { error: new Error('from the test') };
      case 'await':
        yield undefined;
        break;
      case 'patch':
        unlessRefused(() => spies.includes(patchAt(step.on)) && saw('patch met a spy'));
        break;
      case 'getter':
        unlessRefused(() => patches.push(getter(holderOf(step.on), 'f')));
        break;
      case 'spyOn':
        unlessRefused(() => spyOn(step.on));
        break;
      case 'restore':
        if (patches.length > 0) unlessRefused(() => restore(patches[step.which % patches.length]));
        break;
      case 'mockRestore':
        unlessRefused(() => spies.splice(step.which % (spies.length || 1), 1)[0]?.mockRestore());
        break;
      case 'mockClear':
      case 'mockReset':
        unlessRefused(() => functionAt(step.on)[step.do]?.());
        break;
      case 'clearAllMocks':
      case 'resetAllMocks':
      case 'restoreAllMocks':
        unlessRefused(() => native[step.do]());
        break;
      default:
        setUp(step, box);
    }
    return undefined;
  }

  /** Gives the error that leaves these steps, if one does. */
  function* playAll(steps: Step[], box: Box): Generator<unknown, Outcome, void> {
    for (const step of steps) {
      const outcome = yield* playOne(step, box);
      if (outcome && (!('escapes' in step) || step.escapes)) return outcome;
    }
    return undefined;
  }

  async function drive(playing: Playing) {
    for (const awaited of playing) {
      await awaited;
      now++;
    }
  }

  await drive(
    (function* () {
      yield* nest({ body: program, isAsync: true }, undefined);
    })(),
  );

  for (const spy of spies.reverse()) unlessRefused(() => spy.mockRestore());
  // A spy's restoring may bring back a patch that has ended. It goes when the next test begins.
  sandbox(() => {});
  for (const [at, field] of snapshot().entries()) {
    const [before, after]: any[] = [atFirst[at], field];
    const changed = Object.keys({ ...before, ...after }).filter(
      (key) => before[key] !== after[key],
    );
    if (changed.length > 0) faults.push(`${field.name}.f ended with another ${changed.join()}`);
  }
  return faults;
}
