// What the manual says that a program does. It knows nothing of the library, and favours plainness over speed.
import { COUNTS, type RuleSpec, type Traits } from './programs';

/** One mock function. */
export interface Subject {
  readonly traits: Traits;
}

export interface Rule extends RuleSpec {
  subject: Subject;
  id: number;
  /** The native setter that made it. */
  setter?: string;
  taken: number;
  /** Series and one-offs that are set up outside tests start again in each. */
  turns: Map<Sandbox | undefined, number>;
  isShared: boolean;
  reportedIn?: number;
}

interface Call {
  subject: Subject;
  sandbox: Sandbox;
  isOfBeforeAll: boolean;
}

export class Layer {
  rules: Rule[] = [];
}

export class Sandbox extends Layer {
  patched = new Set<Subject>();
  /** Each hides from this sandbox the native answers that were given up to a rule's id. */
  resets: { only: Subject | undefined; upTo: number }[] = [];
  calls: Call[] = [];
  failures: { subject: Subject; reportedIn?: number }[] = [];
  entered: Layer | undefined;
  runs: Layer[] = [];
  /** This sandbox and those around it, innermost first. */
  readonly chain: Sandbox[];
  readonly test: Sandbox | undefined;

  constructor(kind: 'group' | 'test', parent?: Sandbox) {
    super();
    this.chain = [this, ...(parent?.chain ?? [])];
    this.test = parent?.test ?? (kind === 'test' ? this : undefined);
  }
}

const bounds = ({ limit }: Rule) => COUNTS[limit as keyof typeof COUNTS] ?? [0, Infinity];
const isCounted = ({ limit }: Rule) => limit in COUNTS;
const isOwed = (rule: Rule) => rule.taken < bounds(rule)[0];
const valuesOf = ({ limit }: Rule) => ({ oneOff: 1, series: 2 })[limit as string] ?? Infinity;

class PredicateError extends Error {}

export class Manual {
  sandbox = new Sandbox('group');
  isInBeforeAll = false;
  hasFakeTimers = false;
  /** Goes up at each `await`. */
  tick = 0;
  private ids = 0;
  /** The native answers of drop-ins, and the calls that last until they are cleared. */
  private lasting = { rules: [] as Rule[], calls: [] as Call[] };

  addRule(subject: Subject, spec: RuleSpec, layer: Layer, setter?: string): Rule {
    const isLasting = setter !== undefined && subject.traits.isDropIn;
    const owner = isLasting ? this.lasting : layer;
    const isShared = !isLasting && !this.sandbox.test;
    const rule = { ...spec, subject, setter, isShared, id: ++this.ids, taken: 0, turns: new Map() };
    // An ordinary native answer replaces the last such.
    const isOrdinary = (each: Rule) => each.setter && each.limit === 'none' && each.key === 'any';
    if (isOrdinary(rule))
      owner.rules = owner.rules.filter((each) => each.subject !== subject || !isOrdinary(each));
    owner.rules.push(rule);
    return rule;
  }

  isMocked(subject: Subject): boolean {
    return !subject.traits.isPatched || this.sandbox.chain.some((box) => box.patched.has(subject));
  }

  /** What a call returns, or the name of its error. */
  call(subject: Subject, key: number): unknown {
    const call = { subject, sandbox: this.sandbox, isOfBeforeAll: this.isInBeforeAll };
    if (subject.traits.keepsCalls) this.lasting.calls.push(call);
    if (!this.isMocked(subject)) return this.realCode(subject);
    this.sandbox.calls.push(call);
    try {
      return this.answer(subject, key);
    } catch (error) {
      if (error instanceof PredicateError) return this.fail(subject, 'a predicate threw');
      throw error;
    }
  }

  private answer(subject: Subject, key: number): unknown {
    const { isLenient, isDropIn, code } = subject.traits;
    const layers = this.layers(subject);
    const isMatch = (rule: Rule) => {
      if (rule.key === 'throws') throw new PredicateError();
      return rule.key === 'any' || rule.key === key;
    };
    const among = (accepts: (rule: Rule) => boolean) =>
      this.decide(layers, (rule) => accepts(rule) && isMatch(rule));
    const hasRule = layers.some(({ rules }) => rules.some(({ setter }) => !setter));

    const made = among(({ setter, isDefault }) => !setter && !isDefault);
    const native = isDropIn
      ? this.dropInAnswer(subject, isMatch)
      : among(({ setter }) => setter !== undefined);
    // A count with no answer counts the calls that native setters answer. A drop-in asks for one of the two.
    const leavesAnswer = (rule: Rule) => rule.answer === 'none' && (isDropIn || isCounted(rule));
    let rule: Rule | undefined;
    if (made && (leavesAnswer(made) || (isDropIn && isCounted(made)))) rule = made;
    else if (isDropIn) rule = this.first([made, native].filter((each) => each !== undefined));
    else rule = among(({ isDefault }) => !isDefault);
    rule ??= among(({ isDefault }) => isDefault);

    if (!rule) {
      const runsCode = isLenient || (code && !hasRule);
      return runsCode ? this.realCode(subject) : this.fail(subject, 'UnexpectedCallError');
    }
    if (!this.hasRoom(rule))
      return isLenient && !isCounted(rule) ? undefined : this.fail(subject, 'TooManyCallsError');

    let turn = this.take(rule);
    if (native && leavesAnswer(rule)) turn = this.take((rule = native));
    if (rule.answer === 'none') return this.realCode(subject);
    if (rule.answer === 'value') return `${rule.id}.${rule.limit === 'series' ? turn : 0}`;
    // A drop-in with no rule leaves a failed assertion to the code under test, as the peers do.
    const hasHadRule = layers.some(({ layer }) =>
      layer.rules.some((each) => each.subject === subject),
    );
    return isDropIn && !hasHadRule ? 'assertion' : this.fail(subject, 'assertion');
  }

  /** The rules that a call can see, innermost layer first. */
  private layers(subject: Subject) {
    const { chain } = this.sandbox;
    const entered = chain.flatMap((box) => box.entered ?? []).slice(0, 1);
    const resets = chain.flatMap(({ resets }) =>
      resets.filter(({ only }) => !only || only === subject),
    );
    const resetUpTo = Math.max(...resets.map(({ upTo }) => upTo));
    return [...chain.flatMap(({ runs }) => runs), ...entered, ...chain].map((layer) => ({
      layer,
      rules: layer.rules.filter(
        (rule) =>
          rule.subject === subject &&
          (rule.limit !== 'oneOff' || this.hasRoom(rule)) &&
          !(rule.setter && rule.id <= resetUpTo),
      ),
    }));
  }

  /** The innermost layer with a match decides, but a test's `never()` holds in its environments. */
  private decide(layers: ReturnType<Manual['layers']>, accepts: (rule: Rule) => boolean) {
    const innermost = (list: typeof layers) => {
      for (const { layer, rules } of list) {
        const rule = this.first(rules.filter(accepts));
        if (rule) return { layer, rule };
      }
      return undefined;
    };
    const found = innermost(layers);
    if (!found || found.layer instanceof Sandbox) return found?.rule;
    const ofTest = innermost(layers.filter(({ layer }) => layer instanceof Sandbox && layer.test));
    return ofTest?.rule.limit === 'never' ? ofTest.rule : found.rule;
  }

  /** The five steps under "Which rule takes a call". */
  private first(matching: Rule[]): Rule | undefined {
    const rules = matching.sort((a, b) => a.id - b.id);
    const hasLimit = (rule: Rule) => Math.min(bounds(rule)[1], valuesOf(rule)) < Infinity;
    return (
      rules.find(({ limit }) => limit === 'never') ??
      rules.find(({ limit }) => limit === 'oneOff') ??
      rules.find((rule) => ['atMost', 'between'].includes(rule.limit) && !this.hasRoom(rule)) ??
      rules.find((rule) => isOwed(rule) || (hasLimit(rule) && this.hasRoom(rule))) ??
      rules.at(-1)
    );
  }

  /** The queue, then an answer on the function itself, then the newest `calledWith`. */
  private dropInAnswer(subject: Subject, isMatch: (rule: Rule) => boolean) {
    const rules = this.lasting.rules.filter((rule) => rule.subject === subject);
    return (
      this.queuedOnDropIn(subject) ??
      rules.find(({ limit, key }) => limit === 'none' && key === 'any') ??
      rules.findLast((rule) => rule.limit === 'none' && isMatch(rule))
    );
  }

  queuedOnDropIn(subject: Subject): Rule | undefined {
    return this.lasting.rules.find(
      (rule) => rule.subject === subject && rule.limit === 'oneOff' && this.hasRoom(rule),
    );
  }

  private turnOf(rule: Rule): number {
    return rule.turns.get(rule.isShared ? this.sandbox.test : undefined) ?? 0;
  }

  private hasRoom(rule: Rule): boolean {
    return rule.taken < bounds(rule)[1] && this.turnOf(rule) < valuesOf(rule);
  }

  private take(rule: Rule): number {
    const turn = this.turnOf(rule);
    rule.taken++;
    rule.turns.set(rule.isShared ? this.sandbox.test : undefined, turn + 1);
    return turn;
  }

  private realCode({ traits: { code } }: Subject): unknown {
    if (code === 'clock') return this.hasFakeTimers ? 'fake' : 'real';
    return code === 'real' ? 'real' : undefined;
  }

  private fail(subject: Subject, outcome: string): string {
    this.sandbox.failures.push({ subject });
    return outcome;
  }

  /** The length of `callsOf(fn)`. A drop-in's calls outlast a nested sandbox. */
  ownCalls(subject: Subject): number {
    const { calls, test } = this.sandbox;
    const ofTest = this.lasting.calls.filter(({ sandbox }) => sandbox.test === test);
    return (subject.traits.isDropIn ? ofTest : calls).filter((call) => call.subject === subject)
      .length;
  }

  /** The length of `fn.mock.calls`. Under `scope: 'block'`, a test sees those of the `beforeAll` hooks. */
  recordedCalls(subject: Subject, scope: 'file' | 'block'): number {
    const { sandbox } = this;
    const seesHooks = scope === 'block' && sandbox === sandbox.test;
    const isSeen = (call: Call) => call.sandbox === sandbox || (seesHooks && call.isOfBeforeAll);
    const calls = subject.traits.keepsCalls
      ? this.lasting.calls
      : sandbox.chain.flatMap(({ calls }) => calls).filter(isSeen);
    return calls.filter((call) => call.subject === subject).length;
  }

  /** The sandboxes whose calls a clear drops. One in a nested sandbox leaves the test's alone. */
  private reach(): Sandbox[] {
    const { sandbox } = this;
    return sandbox.test && sandbox.test !== sandbox ? [sandbox] : sandbox.chain;
  }

  /** @param only Undefined for all mock functions. */
  clear(only?: Subject): void {
    for (const holder of [this.lasting, ...(only ? this.reach() : this.sandbox.chain)])
      holder.calls = holder.calls.filter(({ subject }) => only && subject !== only);
  }

  /** Ends the native answers. Those from outside the test are hidden from that test alone. */
  resetAnswers(only?: Subject): void {
    const { sandbox } = this;
    this.clear(only);
    this.lasting.rules = this.lasting.rules.filter(({ subject }) => only && subject !== only);
    (only ? sandbox : (sandbox.test ?? sandbox)).resets.push({ only, upTo: this.ids });
  }

  /** Only `verify` says again what has been reported, and only after an `await`. */
  private report(items: { reportedIn?: number }[], isVerify = false) {
    const due = items.filter(
      ({ reportedIn }) => reportedIn === undefined || (isVerify && reportedIn < this.tick),
    );
    for (const item of due) item.reportedIn = this.tick;
    return due.length > 0 ? 'VerificationError' : undefined;
  }

  /** What `verify()` does or, if `isVerify` is false, the sandbox's end. */
  check(isVerify: boolean, only?: Subject) {
    const { sandbox } = this;
    const rules = [sandbox, sandbox.entered, ...sandbox.runs].flatMap((each) => each?.rules ?? []);
    const items = [...rules.filter(isOwed), ...sandbox.failures];
    return this.report(
      items.filter(({ subject }) => subject === (only ?? subject)),
      isVerify,
    );
  }

  /** Verifies, then drops the current sandbox's rules and calls. */
  reset(only?: Subject) {
    const { sandbox } = this;
    const outcome = this.check(false, only);
    const stays = ({ subject }: { subject: Subject }) => only && subject !== only;
    sandbox.rules = sandbox.rules.filter(stays);
    sandbox.failures = sandbox.failures.filter(stays);
    // A drop-in keeps its calls until a reset of that double, and a native mock until it is cleared.
    if (only?.traits.isDropIn) this.lasting.calls = this.lasting.calls.filter(stays);
    for (const box of this.reach()) box.calls = box.calls.filter(stays);
    return outcome;
  }

  leave(environment: Layer | undefined) {
    return this.report(environment?.rules.filter(isOwed) ?? []);
  }
}
