// Staged as support/runner.ts under node:test. The suite's only knowledge of its runner comes from here.
// Node has no `expect`, and its mocks and timers have another shape, so Jest's standalone packages
// stand in. None of them is connected to Mockwright.
import assert from 'node:assert';
import { describe as nodeDescribe, test as nodeTest, type TestContext } from 'node:test';
import { format } from 'node:util';
import { ModernFakeTimers } from '@jest/fake-timers';
import { expect as plainExpect } from 'expect';
import { ModuleMocker } from 'jest-mock';
import { callsOf, verify } from 'mockwright';

export { after as afterAll, afterEach, before as beforeAll, beforeEach } from 'node:test';
export const runnerName = 'node';

type Body = (...args: any[]) => unknown;
type Declare = (title: string, body: Body, timeout?: number) => void;

// The harness names the tests and groups of this file that cannot run here.
const leftOut: string[] = JSON.parse(process.env.LEFT_OUT ?? '[]');

/** Node makes a whole suite concurrent, so neighbouring concurrent tests wait here for one. */
const neighbours: (() => void)[] = [];

function declareNeighbours() {
  const tests = neighbours.splice(0);
  if (tests.length > 0)
    nodeDescribe('concurrently', { concurrency: true }, () => tests.forEach((each) => each()));
}

function declareTest(title: string, body: Body, options: { timeout?: number }) {
  // Node 20 gives up on a test that waits for nothing, before its timeout.
  const stayAlive = () => options.timeout && setTimeout(() => {}, Math.min(options.timeout, 1000));
  const skip = leftOut.includes(title) && 'left out';
  // A parameter of the body's is Jest's `done`.
  const withDone = (_: TestContext, done: Body) => void (stayAlive(), body(done));
  const run = body.length > 0 ? withDone : () => (stayAlive(), body() as void);
  nodeTest(title, { skip, ...options }, run);
}

function declareGroup(title: string, body: Body, options: object) {
  declareNeighbours();
  nodeDescribe(title, { skip: leftOut.includes(title) && 'left out', ...options }, () => {
    body();
    declareNeighbours();
  });
}

function withEach(declare: Declare) {
  const each = (rows: unknown[]) => (title: string, body: Body, timeout?: number) => {
    for (const row of rows) {
      const args = Array.isArray(row) ? row : [row];
      const named = format(title, ...args.slice(0, title.match(/%[sdifjoO]/g)?.length ?? 0));
      declare(leftOut.includes(title) ? title : named, () => body(...args), timeout);
    }
  };
  return Object.assign(declare, { each });
}

const testWith = (options: object) =>
  withEach((title, body, timeout) => {
    declareNeighbours();
    declareTest(title, body, { timeout, ...options });
  });
const groupWith = (options: object) =>
  withEach((title, body) => declareGroup(title, body, options));

export const test = Object.assign(testWith({}), {
  skip: testWith({ skip: true }),
  concurrent: withEach((title, body, timeout) => {
    neighbours.push(() => declareTest(title, body, { timeout }));
    // At the end of a file nothing else would declare them.
    void Promise.resolve().then(declareNeighbours);
  }),
});
export const describe = Object.assign(groupWith({}), {
  skip: groupWith({ skip: true }),
  concurrent: groupWith({ concurrency: true }),
});
export const testThatFails = testWith({ expectFailure: true });

const mocker = new ModuleMocker(globalThis);
const timers = new ModernFakeTimers({
  global: globalThis,
  // Node's runner shares these with the tests.
  config: { fakeTimers: { doNotFake: ['nextTick', 'queueMicrotask'] } } as any,
});

export const native = {
  fn: mocker.fn.bind(mocker),
  spyOn: mocker.spyOn.bind(mocker),
  isMockFunction: mocker.isMockFunction.bind(mocker),
  clearAllMocks: mocker.clearAllMocks.bind(mocker),
  resetAllMocks: mocker.resetAllMocks.bind(mocker),
  restoreAllMocks: mocker.restoreAllMocks.bind(mocker),
  mocked: mocker.mocked.bind(mocker),
  useFakeTimers: timers.useFakeTimers.bind(timers),
  useRealTimers: timers.useRealTimers.bind(timers),
  advanceTimersByTime: timers.advanceTimersByTime.bind(timers),
  advanceTimersByTimeAsync: timers.advanceTimersByTimeAsync.bind(timers),
  getTimerCount: timers.getTimerCount.bind(timers),
};

/** A matcher with the plain meaning of one that Mockwright adds, for tests that only use it. */
const standIn =
  (check: Body) =>
  (...args: unknown[]) => {
    try {
      check(...args);
      return { pass: true, message: () => 'It passed.' };
    } catch (error) {
      return { pass: false, message: () => (error as Error).message };
    }
  };

plainExpect.extend({
  toHaveMetExpectations: standIn((double) => verify(double)),
  toHaveNoCalls: standIn((double) => assert.equal(callsOf(double).length, 0)),
  toHaveBeenCalledOnceWith: standIn((fn, ...args) => expect(fn.mock.calls).toEqual([args])),
  toHaveBeenCalledTimesWith: standIn((fn, count, ...args) => {
    const matching = plainExpect.arrayContaining([args]);
    expect(fn.mock.calls.filter((call: unknown) => matching.asymmetricMatch([call]))).toHaveLength(
      count,
    );
  }),
});

/** Node prints text in single quotes, so a double quote in an expected message stands for either. */
function withAnyQuotes(matchers: any, received: unknown): any {
  return new Proxy(matchers, {
    get(_, name: string) {
      if (['not', 'rejects'].includes(name)) return withAnyQuotes(matchers[name], received);
      const isOfText =
        ['toBe', 'toContain', 'toMatch'].includes(name) && typeof received === 'string';
      if (!isOfText && name !== 'toThrow') return matchers[name];
      return (...args: unknown[]) => {
        const [expected] = args;
        const escaped =
          typeof expected === 'string' && expected.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
        const { source, flags } =
          expected instanceof RegExp ? expected : { source: escaped || '', flags: '' };
        if (!source.includes('"')) return matchers[name](...args);
        const pattern = source.replaceAll('"', `(?:"|')`);
        return matchers[isOfText ? 'toMatch' : name](
          new RegExp(name === 'toBe' ? `^${pattern}$` : pattern, flags),
        );
      };
    },
  });
}

export const expect = new Proxy(plainExpect, {
  apply: (_, __, [received]) => withAnyQuotes(plainExpect(received), received),
});
