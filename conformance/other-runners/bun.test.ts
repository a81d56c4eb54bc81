import { afterEach, beforeEach, expect, mock as bunMock, test } from 'bun:test';
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { arg, mock, patch, sandbox, UsageError, when } from 'mockwright';
import { declareSmokeTests } from './smoke.ts';

const dropsFrames = process.env.BUN_JSC_useTailCalls !== '0';
expect.extend({ toBeEven: (n: any) => ({ pass: n % 2 === 0, message: () => 'It is odd.' }) });

declareSmokeTests({
  test,
  beforeEach,
  afterEach,
  failures: {
    toBe: () => expect(1).toBe(2),
    'not.toEqual': () => expect({}).not.toEqual({}),
    toThrow: () => expect(() => {}).toThrow(),
    toHaveBeenCalled: () => expect(bunMock()).toHaveBeenCalled(),
    'a labelled expect': () => expect(1, 'the id').toBe(2),
    'a custom matcher': () => (expect(1) as any).toBeEven(),
    unreachable: () => expect.unreachable(),
    'node:assert': () => assert.equal(1, 2),
  },
  origins: dropsFrames ? [] : ['other-runners/billing.ts', /billing/],
  source: readFileSync('other-runners/smoke.ts', 'utf8').split('\n'),
  hasAsyncContext: true,
});

if (dropsFrames) {
  test('from is refused, since it would miss the calls in tail position', () =>
    sandbox(() =>
      expect(() => patch(Date, 'now', { from: /billing/ })).toThrow('BUN_JSC_useTailCalls=0'),
    ));
}

test.each<[string, unknown]>([
  ['by itself', expect.any(Number)],
  ['in an object', { user: [expect.anything()] }],
  ['in arg.like', arg.like<any>({ name: expect.stringContaining('A') })],
  ['in a Map', new Map([[1, expect.objectContaining({})]])],
])("a matcher of Bun's is refused %s", (_, expected) =>
  sandbox(() => expect(() => when(mock.fn()).calledWith(expected)).toThrow(UsageError)),
);

test("Bun's spy matchers refuse our mock functions, under not too", () =>
  sandbox(() => {
    expect(() => expect(mock.fn()).not.toHaveBeenCalled()).toThrow('mock function');
  }));
