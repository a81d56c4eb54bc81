// Random programs over every kind of mock function, as plain data.
import fc from 'fast-check';

/** What the manual says of a kind of mock function. */
export interface Traits {
  /** A call that no rule takes does not fail. */
  isLenient?: boolean;
  refusesCounts?: boolean;
  /** What its real code returns. A `clock` is real or fake, as the timers are. */
  code?: 'real' | 'nothing' | 'clock';
  /** It is a mock function only while a sandbox has patched it. */
  isPatched?: boolean;
  /** Its `mock.calls` last until they are cleared. */
  keepsCalls?: boolean;
  isDropIn?: boolean;
  isChain?: boolean;
  /** It needs Jest or Vitest. */
  isModule?: boolean;
}

const STUB = { isLenient: true, refusesCounts: true };
const DROP_IN = { isLenient: true, isDropIn: true, keepsCalls: true };

export const KINDS = {
  strict: {},
  stub: STUB,
  'drop-in': DROP_IN,
  partial: { code: 'real' },
  patch: { code: 'real', isPatched: true },
  'kept patch': { code: 'real', isPatched: true },
  'Date.now': { code: 'clock', isPatched: true },
  setTimeout: { code: 'clock', isPatched: true },
  native: { code: 'nothing', isPatched: true, keepsCalls: true },
  module: { isModule: true },
  'module with code': { isModule: true, code: 'real' },
  'stub module': { ...STUB, isModule: true },
  chain: { isChain: true },
  'chain on a stub': { ...STUB, isChain: true },
  'chain on a drop-in': { ...DROP_IN, isChain: true },
  'chain on a module': { isChain: true, isModule: true },
} satisfies Record<string, Traits>;
export type Kind = keyof typeof KINDS;

/** The least and the most calls of each count. */
export const COUNTS = {
  once: [1, 1],
  twice: [2, 2],
  atLeast: [2, Infinity],
  atMost: [0, 1],
  between: [1, 2],
  never: [0, 0],
} as const;

/** How a number is written as an argument. */
export const FORMS = ['number', 'object', 'bytes', 'URL in arg.like', 'predicate'] as const;
export type Form = (typeof FORMS)[number];

export interface RuleSpec {
  /** `throws` is a predicate that throws. */
  key: number | 'any' | 'throws';
  /** A series has two values. */
  limit: keyof typeof COUNTS | 'none' | 'oneOff' | 'series';
  /** An `assertion` fails. */
  answer: 'value' | 'none' | 'assertion';
  isDefault: boolean;
}

const SETTERS = ['mockReturnValue', 'mockReturnValueOnce', 'mockImplementation'] as const;

/** `on` picks one of the program's mock functions. */
export type Setup = { on: number } & (
  | ({ do: 'rule' } & RuleSpec)
  /** Rules for the keys from 2 up. */
  | { do: 'table'; size: number }
  /** The implementation is a failing assertion. */
  | { do: (typeof SETTERS)[number] }
);
export type Step =
  | Setup
  /** `change` alters the object that the newest rule expects. `calledWith` is a drop-in's own. */
  | { do: 'call' | 'change' | 'calledWith'; on: number; key: number }
  | { do: 'patch' | 'look' | 'mockClear' | 'mockReset' | 'reset one'; on: number }
  | { do: 'verify' | 'reset' | 'clearAllMocks' | 'resetAllMocks' | 'switch timers' }
  | { do: 'enter'; define: Setup[] }
  | { do: 'run'; define: Setup[]; body: Step[] }
  | { do: 'sandbox'; body: Step[] };

export interface Block {
  body: Setup[];
  beforeAll: Step[];
  beforeEach: Step[];
  afterEach: Step[];
  afterAll: Step[];
  /** Its tests, and the blocks in it. */
  children: (Step[] | Block)[];
}

export interface Program<Code> {
  kinds: Kind[];
  form: Form;
  code: Code;
}

const weighted = <T>(...choices: [number, fc.Arbitrary<T>][]) =>
  fc.oneof(
    { maxDepth: 3, depthIdentifier: 'steps' },
    ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })),
  );
const often = <const T>(usual: T, times: number, ...others: T[]) =>
  fc.constantFrom(...Array<T>(times).fill(usual), ...others);
const listOf = <T>(item: fc.Arbitrary<T>, maxLength: number) =>
  fc.array(item, { maxLength, size: 'max' });

// Steps only meet if they are about the same mock function.
const on = often(0, 3, 1);
const key = fc.nat(2);
const action = (names: readonly string[], fields: object = { on }): fc.Arbitrary<any> =>
  fc.record({ do: fc.constantFrom(...names), ...fields }, { noNullPrototype: true });

const rule = action(['rule'], {
  on,
  key: weighted<unknown>([20, key], [12, fc.constant('any')], [1, fc.constant('throws')]),
  limit: often<string>('none', 3, 'once', 'oneOff', 'series', ...Object.keys(COUNTS)),
  answer: often('value', 8, 'none', 'none', 'none', 'assertion'),
  isDefault: often(false, 5, true),
});
const table = action(['table'], {
  on,
  size: weighted([12, fc.integer({ min: 9, max: 14 })], [1, fc.constantFrom(40, 399, 401)]),
});
const setter = action([...SETTERS, 'mockReturnValue', 'mockReturnValueOnce']);
const setup = weighted<Setup>([20, rule], [7, setter], [1, table]);

/** The steps that make sense in any hook. */
const plainStep = weighted<Step>(
  [30, action(['call'], { on, key })],
  [26, setup],
  [3, action(['change', 'calledWith'], { on, key })],
  [8, action(['look', 'look', 'look', 'patch', 'mockClear', 'mockReset'])],
  [5, action(['switch timers', 'switch timers', 'clearAllMocks', 'resetAllMocks'], {})],
);

const { steps } = fc.letrec<{ steps: Step[] }>((tie) => ({
  steps: listOf(
    weighted<Step>(
      [30, plainStep],
      [1, action(['verify', 'verify', 'reset'], {})],
      [1, action(['reset one'])],
      [1, action(['enter'], { define: listOf(setup, 3) })],
      [1, action(['run'], { define: listOf(setup, 3), body: tie('steps') })],
      [2, action(['sandbox'], { body: tie('steps') })],
    ),
    16,
  ),
}));

function block(depth: number): fc.Arbitrary<Block> {
  const child = depth === 0 ? steps : fc.oneof(steps, block(depth - 1));
  return fc.record({
    body: listOf(fc.oneof(rule, rule, setter), 2),
    beforeAll: listOf(plainStep, 5),
    beforeEach: listOf(plainStep, 2),
    afterEach: listOf(plainStep, 1),
    afterAll: listOf(plainStep, 2),
    children: fc.array(child, { minLength: 1, maxLength: 3, size: 'max' }),
  });
}

function programs<Code>(code: fc.Arbitrary<Code>, hasModules: boolean) {
  const offered = Object.entries<Traits>(KINDS).filter(
    ([, { isModule }]) => hasModules || !isModule,
  );
  return fc.record<Program<Code>>({
    kinds: fc.uniqueArray(fc.constantFrom(...offered.map(([kind]) => kind as Kind)), {
      minLength: 2,
      maxLength: 2,
    }),
    form: fc.constantFrom(...FORMS),
    code,
  });
}

// Most calls would otherwise come before any rule.
const sequence = fc.tuple(listOf(setup, 5), steps).map((parts): Step[] => parts.flat());

export const sequences = (hasModules: boolean) => programs(sequence, hasModules);
export const blocks = (hasModules: boolean) => programs(block(2), hasModules);
