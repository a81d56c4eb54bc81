// Sandboxes among tests that overlap, fail or time out, as only Vitest lets a passing file show them.
import {
  callsOf,
  configure,
  environment,
  mock,
  patch,
  sandbox,
  stub,
  verify,
  when,
} from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { context } from '../../support/context';
import { barrier } from '../../support/helpers';
import {
  afterAll,
  afterEach,
  beforeAll,
  describe,
  expect,
  native,
  test,
} from '../../support/runner';

const nowhere = context();

function refusalOf(fn: () => unknown): string | undefined {
  try {
    fn();
  } catch (error) {
    return (error as Error).message;
  }
}

/** Checks the errors of a test that fails. It is retried with no body, so that it passes in the end. */
function failing(title: string, body: () => unknown, check: (errors: any[]) => void) {
  let errors: any[] = [];
  test(title, { retry: 1 }, ({ task }) => {
    if (!task.result?.retryCount) return body();
    errors = [...(task.result.errors ?? [])];
  });
  test(`${title}: its errors`, () => check(errors));
}
const messagesOf = (errors: Error[]) => errors.map(({ message }) => message);

describe('a test that fails by itself', () => {
  failing(
    'is not told of missing calls',
    () => {
      when(mock.fn()).once();
      void sandbox(() => new Promise(() => when(mock.fn()).once()));
      throw new Error('own');
    },
    (errors) => expect(messagesOf(errors)).toEqual(['own']),
  );

  failing(
    "is not told a second time of our error, which is the runner's copy by then",
    () => mock.fn('send')(),
    (errors) => expect(errors.map(({ name }) => name)).toEqual(['UnexpectedCallError']),
  );

  failing(
    "has none of the library's frames in its error or the cause",
    () => {
      const send = stub.fn();
      when(send).answers(() => {
        throw new Error('own', { cause: new Error('cause') });
      });
      send();
    },
    ([error]) => {
      for (const { stack } of [error, error.cause]) {
        expect(stack).toContain('overlaps-and-timeouts');
        expect(stack).not.toMatch(/core\/src|mockwright\/dist/);
      }
    },
  );

  describe('and leaves an environment in a hook', () => {
    const owing = environment('owing', () => void when(mock.fn('load')).once());
    let leave = () => {};
    afterEach(() => leave());

    failing(
      'is not told of what that lacks',
      () => {
        owing.enter();
        leave = () => ((leave = () => {}), owing.exit());
        throw new Error('own');
      },
      (errors) => expect(messagesOf(errors)).toEqual(['own']),
    );
  });

  failing(
    'for want of an assertion is not saved by a rule with no count',
    () => {
      expect.hasAssertions();
      when(mock.fn()).returns(1);
    },
    (errors) => expect(messagesOf(errors)).toEqual([expect.stringContaining('assertion')]),
  );
});

describe('with no context', () => {
  test("a call is the test's, though a sandbox inside it made the double", () => {
    sandbox(() => {
      const send = stub.fn();
      when(send).returns('nested');
      expect([nowhere(send), send()]).toEqual([undefined, 'nested']);
    });
  });

  describe('while a sandbox begun outside the tests is open', () => {
    const gate = barrier(2);
    let send: any, outside: Promise<unknown>;
    beforeAll(() => {
      send = stub.fn();
      outside = sandbox(() => (when(send).returns('outside'), gate()));
      expect(nowhere(send)).toBe('outside');
      native.clearAllMocks();
      expect(nowhere(() => callsOf(send))).toHaveLength(1);
    });
    afterAll(() => Promise.all([gate(), outside]));

    test("a rule is still the running test's", () => {
      nowhere(() => when(send).returns('test'));
      expect(send()).toBe('test');
    });

    test("clearAllMocks drops nobody's calls", () => {
      const counted = stub.fn();
      counted();
      native.clearAllMocks();
      expect(counted).toHaveBeenCalledTimes(1);
    });
  });
});

describe('a concurrent test that happens to be alone', () => {
  test.concurrent('is refused a rule with no context all the same', () => {
    expect(refusalOf(() => nowhere(() => when(mock.fn())))).toBe(
      'Tests are running concurrently, and this code is not in the async context of any of them. ' +
        'Move it into the test, or wrap it: await sandbox(async () => { … }).',
    );
  });
});

describe('and its clearAllMocks', () => {
  test.concurrent('drops no call', () => {
    const send = stub.fn();
    send();
    native.clearAllMocks();
    expect(callsOf(send)).toHaveLength(1);
  });
});

describe('among concurrent tests', () => {
  let ofFile: any;
  beforeAll(() => void when((ofFile = stub.fn())).returns('file'));
  const [started, finished] = [barrier(2), barrier(2)];
  let inServer: ReturnType<typeof context>;
  beforeAll(() => void (inServer = context()));

  test.concurrent.each([1, 2])("what belongs to none of them is the file's (%d)", async () => {
    const ofEnded = sandbox(() => stub.fn());
    for (const fn of [ofFile, ofEnded]) when(fn).returns('test');
    const ruled = stub.fn();
    await started();
    const refusal = refusalOf(() => inServer(() => when(ruled).returns('server')));
    const answers = [nowhere(ofFile), nowhere(ofEnded), ruled()];
    const owed = refusalOf(() => inServer(() => sandbox(() => when(ruled).returns('own'))));
    await finished();
    expect([refusal, owed, ...answers]).toEqual([
      undefined,
      undefined,
      'file',
      undefined,
      'server',
    ]);
  });
});

describe('a hook of the file that overlaps with a test', () => {
  let send: any;
  beforeAll(() => void when((send = stub.fn())).returns('file'));
  const [ruled, called] = [barrier(2), barrier(2)];

  describe.concurrent('in one group', () => {
    let answer: unknown;
    beforeAll(async () => {
      await ruled();
      answer = send();
      await called();
    });
    test("meets the file's rules", () => expect(answer).toBe('file'));
  });

  describe.concurrent('and in another', () => {
    test('is not given its call', async () => {
      when(send).returns('test');
      await ruled();
      await called();
      expect(callsOf(send)).toEqual([]);
    });
  });
});

describe('a sweep of all mocks', () => {
  test('gives a sandbox its whole maxCalls again, and ends native answers only if it is a reset', () => {
    configure({ maxCalls: 2 });
    const [send, api]: any[] = [stub.fn(), dropIn<any>()];
    for (const fn of [send, api.get]) fn.mockReturnValue('native');
    const answers = () => [send(), api.get()];
    answers();
    native.clearAllMocks();
    expect([callsOf(api).length, ...answers()]).toEqual([0, 'native', 'native']);
    native.resetAllMocks();
    expect([callsOf(api).length, ...answers()]).toEqual([0, undefined, undefined]);
  });

  test('reaches the native answers of a sandbox inside the test', () => {
    sandbox(() => {
      const send: any = stub.fn();
      send.mockReturnValue('native');
      native.resetAllMocks();
      expect(send()).toBeUndefined();
    });
  });

  describe('outside the tests', () => {
    let counts: number[];
    beforeAll(() => {
      const send = stub.fn();
      send();
      const before = callsOf(send).length;
      native.clearAllMocks();
      counts = [before, callsOf(send).length];
    });
    test("drops the file's calls", () => expect(counts).toEqual([1, 0]));
  });
});

describe("where the open sandbox is another file's, as it can be with no isolation", () => {
  let refusals: (string | undefined)[];
  beforeAll(() => {
    const state = { ...expect.getState(), testPath: 'next.test.ts' };
    const getState = native.spyOn(expect, 'getState').mockReturnValue(state);
    refusals = [
      refusalOf(() => patch({ now() {} }, 'now')),
      refusalOf(() => sandbox(() => patch({ now() {} }, 'now'))),
    ];
    getState.mockRestore();
  });

  test('a patch is refused with the setup lines, but not in a sandbox of its own', () => {
    expect(refusals).toEqual([
      'The patch of object.now would never be restored: no Mockwright plugin is at work in this file. Add its setup line:\n' +
        "  vitest.config.ts: test: { setupFiles: ['mockwright/vitest/setup'] }\n" +
        "  jest.config.js:   setupFilesAfterEnv: ['mockwright/jest/setup']\n" +
        '  node:test:        node --import mockwright/node/setup --test\n' +
        'Under any other runner, wrap the test: sandbox(() => { … }).',
      undefined,
    ]);
  });
});

// Last, since from here on code with no context may be what is left of it.
describe('a test that timed out', () => {
  const REFUSAL =
    'This code is not part of the running test. It may be what is left of "a test that timed out > never ends", ' +
    'which timed out. If it is not, call it from the test itself and not from a callback made before it.';
  let [inRemains, inServer] = [nowhere, nowhere];
  let own: () => unknown;
  beforeAll(() => void (inServer = context()));

  test.fails('never ends', { timeout: 1 }, () => {
    [inRemains, own] = [context(), mock.fn()];
    return new Promise(() => {});
  });

  test('can make no rule in the next', () => {
    expect(refusalOf(() => inRemains(() => when(mock.fn())))).toBe(REFUSAL);
  });

  test('nor can code with no context, which may be its own', () => {
    expect(refusalOf(() => nowhere(() => when(mock.fn())))).toBe(REFUSAL);
  });

  test("but a server from a hook makes the running test's", () => {
    inServer(() => when(mock.fn('send')).once());
    expect(() => verify()).toThrow('send was expected once');
  });

  test('fails no other test by a call to its own double', () => {
    expect(refusalOf(() => inRemains(own))).toContain('matches no rule');
    verify();
  });

  describe('and once no test is running', () => {
    let send: any;
    beforeAll(() => void nowhere(() => when((send = stub.fn())).returns('file')));
    test("a rule with no context is the file's again", () => expect(send()).toBe('file'));
  });
});
