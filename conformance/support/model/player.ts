// Takes each step of a program on the library and on the manual's model, and compares the outcomes.
import { deepStrictEqual } from 'node:assert';
import { callsOf, environment, MockwrightError, reset, sandbox, verify } from 'mockwright';
import { expect, native, runnerName } from '../../support/runner';
import { Layer, Sandbox, type Manual, type Rule } from './manual';
import { COUNTS, type Program, type RuleSpec, type Setup, type Step } from './programs';
import { FAKE_TIME, Target } from './subjects';

const PLAIN_RULE: RuleSpec = { key: 'any', limit: 'none', answer: 'value', isDefault: false };

const LIMITS: Record<string, (rule: any) => unknown> = {
  oneOff: (rule) => rule.oneOff(),
  once: (rule) => rule.once(),
  twice: (rule) => rule.twice(),
  atLeast: (rule) => rule.atLeast(2),
  atMost: (rule) => rule.atMost(1),
  between: (rule) => rule.atLeast(1).atMost(2),
  never: (rule) => rule.never(),
};

/** Under node:test there are no modules to mock, and nothing clears all mocks. */
export const hasNativeMocks = runnerName !== ('node' as string);
const hasNodeAssert = globalThis.process?.versions?.node !== undefined;

function failingAssertion({ id }: Rule) {
  return () =>
    hasNodeAssert && id % 2 === 0 ? deepStrictEqual('assertion', '') : expect('assertion').toBe('');
}

/** What an action returns, or a name for what it throws. */
function outcomeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error: any) {
    if (!(error instanceof MockwrightError))
      return error.message.includes('assertion') ? 'assertion' : String(error.stack);
    if (error.name === 'VerificationError') return error.name;
    if (error.message.includes('could not be compared')) return 'a predicate threw';
    return error.name === 'UsageError' ? error.message : error.name;
  }
}

/** Leaves out the parts that the manual does not allow together. */
function allowed(spec: RuleSpec, { traits }: Target): RuleSpec {
  // The manual does not say which rules are compared once one is sure to win, so these are plain.
  if (spec.key === 'throws') return { ...PLAIN_RULE, key: traits.isChain ? 'any' : 'throws' };
  const limit = traits.refusesCounts && spec.limit in COUNTS ? 'none' : spec.limit;
  const answer = { never: 'none', series: 'value' }[limit as string] ?? spec.answer;
  return { ...spec, limit, answer, isDefault: spec.isDefault && limit !== 'oneOff' } as RuleSpec;
}

export class Player {
  readonly targets: Target[];
  /** Each step with its outcome. */
  private readonly trail: string[] = [];
  private fault: string | undefined;
  private newest: { rule: Rule; expected: { id: number } } | undefined;

  /** @param seen Gets each kind of mock function with each kind of outcome that its calls have. */
  constructor(
    private readonly program: Program<unknown>,
    private readonly manual: Manual,
    private readonly scope: 'file' | 'block',
    private readonly seen: Set<string>,
  ) {
    this.targets = program.kinds.map((kind) => new Target(kind, program.form));
  }

  /** Throws at the first step on which the library and the manual differed. */
  assertAgreement(): void {
    const { fault, program } = this;
    if (fault) throw new Error(`With ${program.form} arguments:\n${fault}`);
  }

  note(line: string): void {
    this.trail.push(line);
  }

  compare(what: string, actual: unknown, expected: unknown): void {
    this.note(`${what}: ${actual}`);
    if (actual !== expected)
      this.fault ??= `${this.trail.join('\n')}\nBy the manual, that is: ${expected}`;
  }

  play(steps: Step[]): void {
    for (const step of steps) {
      if ('on' in step) this.playOn(step, this.targets[step.on]!);
      else this.playOnAll(step);
    }
  }

  inSandbox(body: () => void): void {
    const { manual } = this;
    const outer = manual.sandbox;
    manual.sandbox = new Sandbox('test', outer);
    this.note('sandbox');
    const outcome = outcomeOf(() => sandbox(body));
    this.compare('end of the sandbox', outcome, manual.check(false));
    manual.sandbox = outer;
  }

  setTimers(isFake: boolean): void {
    if (this.manual.hasFakeTimers === isFake) return;
    this.manual.hasFakeTimers = isFake;
    this.note(isFake ? 'useFakeTimers' : 'useRealTimers');
    if (isFake) native.useFakeTimers({ now: FAKE_TIME });
    else native.useRealTimers();
  }

  private playOnAll(step: Exclude<Step, { on: number }>): void {
    const { manual } = this;
    const { sandbox: box } = manual;
    switch (step.do) {
      case 'verify':
        return this.compare('verify', outcomeOf(verify), manual.check(true));
      case 'reset':
        return this.compare('reset', outcomeOf(reset), manual.reset());
      case 'switch timers':
        if (this.targets.some(({ traits }) => traits.code === 'clock'))
          this.setTimers(!manual.hasFakeTimers);
        return;
      case 'clearAllMocks':
      case 'resetAllMocks':
        if (!hasNativeMocks) return;
        this.note(step.do);
        native[step.do]();
        return step.do === 'clearAllMocks' ? manual.clear() : manual.resetAnswers();
      case 'sandbox':
        return this.inSandbox(() => this.play(step.body));
      case 'enter': {
        const [before, layer] = [box.entered, new Layer()];
        const outcome = outcomeOf(this.environment(step.define, layer).enter);
        box.entered = layer;
        return this.compare('enter', outcome, manual.leave(before));
      }
      case 'run': {
        const layer = new Layer();
        const { run } = this.environment(step.define, layer);
        box.runs.unshift(layer);
        const outcome = outcomeOf(() => run(() => (this.note('run'), this.play(step.body))));
        return this.compare('end of the run', outcome, manual.leave(box.runs.shift()));
      }
    }
  }

  private playOn(step: Extract<Step, { on: number }>, target: Target): void {
    const { manual } = this;
    const { kind, traits } = target;
    const isMock = manual.isMocked(target) || traits.keepsCalls;
    switch (step.do) {
      case 'call': {
        const expected = manual.call(target, step.key);
        this.seen.add(kind).add(String(expected).replace(/^\d+/, 'value'));
        const outcome = outcomeOf(() => target.call(step.key));
        return this.compare(`${kind}(${step.key})`, outcome, expected);
      }
      case 'look':
        return isMock && manual.sandbox.test ? this.look(target) : undefined;
      case 'patch':
        return this.patch(target);
      case 'mockClear':
      case 'mockReset':
        if (!isMock) return;
        this.note(`${kind}.${step.do}`);
        target.fn[step.do]();
        return step.do === 'mockClear' ? manual.clear(target) : manual.resetAnswers(target);
      case 'reset one':
        return this.resetOne(target);
      case 'change':
        if (!this.newest) return;
        this.note(`rule ${this.newest.rule.id} now expects ${step.key}`);
        this.newest.expected.id = this.newest.rule.key = step.key;
        return;
      case 'calledWith': {
        // On the Vitest peer, and so on the drop-in, a queued answer switches `calledWith` off.
        if (kind !== 'drop-in' || manual.queuedOnDropIn(target)) return;
        const spec = { ...PLAIN_RULE, key: step.key };
        const { id } = manual.addRule(target, spec, manual.sandbox, 'calledWith');
        this.note(`${id}: ${kind}.calledWith(${step.key})`);
        return void target.fn.calledWith(target.expected(step.key)).mockReturnValue(`${id}.0`);
      }
      default:
        this.patch(target);
        return this.setUp(step, manual.sandbox);
    }
  }

  resetOne(target: Target): void {
    if (!this.manual.isMocked(target)) return;
    const outcome = outcomeOf(() => reset(target.double));
    this.compare(`reset(${target.kind})`, outcome, this.manual.reset(target));
  }

  private look(target: Target): void {
    const { manual } = this;
    const { kind, fn, traits } = target;
    this.compare(
      `${kind}.mock.calls`,
      fn.mock.calls.length,
      manual.recordedCalls(target, this.scope),
    );
    // The calls of a native mock from before its first rule are left open, and a chain's steps add theirs.
    if (kind === 'native' || traits.isChain) return;
    this.compare(`callsOf(${kind})`, callsOf(fn).length, manual.ownCalls(target));
  }

  private patch(target: Target): void {
    if (this.manual.isMocked(target)) return;
    this.note(`patch ${target.kind}`);
    this.manual.sandbox.patched.add(target);
    target.patch();
  }

  private environment(define: Setup[], layer: Layer) {
    for (const { on } of define) this.patch(this.targets[on]!);
    return environment('environment', () => {
      this.note('an environment with');
      for (const step of define) this.setUp(step, layer);
      this.note('and no more');
    });
  }

  private setUp(step: Setup, layer: Layer): void {
    const target = this.targets[step.on]!;
    if (step.do === 'rule') {
      const { key, limit, answer, isDefault, id } = this.addRule(target, step, layer);
      this.note(
        `${id}: when(${target.kind}) ${[key, limit, answer, isDefault ? 'byDefault' : '']}`,
      );
    } else if (step.do === 'table') {
      this.note(`${step.size} rules for ${target.kind}`);
      for (let key = 2; key < 2 + step.size; key++)
        this.addRule(target, { ...PLAIN_RULE, key }, layer);
    } else if (!target.traits.isChain) {
      const isCode = step.do === 'mockImplementation';
      const limit = step.do.endsWith('Once') ? 'oneOff' : 'none';
      const spec: RuleSpec = { ...PLAIN_RULE, limit, answer: isCode ? 'assertion' : 'value' };
      const rule = this.manual.addRule(target, spec, layer, step.do);
      this.note(`${rule.id}: ${target.kind}.${step.do}`);
      target.fn[step.do](isCode ? failingAssertion(rule) : `${rule.id}.0`);
    }
  }

  private addRule(target: Target, spec: RuleSpec, layer: Layer): Rule {
    const rule = this.manual.addRule(target, allowed(spec, target), layer);
    const expected = target.expected(rule.key);
    const made = target.when(expected);
    if (rule.isDefault) made.byDefault();
    if (rule.limit === 'series') made.returnsInOrder(`${rule.id}.0`, `${rule.id}.1`);
    else if (rule.answer === 'value') made.returns(`${rule.id}.0`);
    else if (rule.answer === 'assertion') made.answers(failingAssertion(rule));
    LIMITS[rule.limit]?.(made);
    if (this.program.form === 'object' && typeof rule.key === 'number')
      this.newest = { rule, expected };
    return rule;
  }
}
