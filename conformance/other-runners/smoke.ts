// What docs/runners.md says of `sandbox` where there is no plugin. Each platform's own file declares these
// tests with its runner, and the harness checks that all of them passed.
import { arg, callsOf, mock, onCall, partial, patch, sandbox, stub, when } from 'mockwright';
import { stamp, stampAtOnce } from './billing.ts';
import { messageOf, same, says, swallow } from './checks.ts';

export interface Runner {
  test(title: string, body: () => unknown): void;
  beforeEach(hook: () => void): void;
  afterEach(hook: () => void): void;
  /** Each fails an assertion in one of the ways that the platform has. */
  failures: Record<string, () => unknown>;
  /** What `from` takes to mean billing.ts. */
  origins: (string | RegExp)[];
  /** The lines of this file. */
  source: string[];
  hasAsyncContext: boolean;
}

function testRules({ test, source }: Runner) {
  const at = (mark: string) =>
    `smoke.ts:${source.findIndex((line) => line.endsWith(`// @${mark}`)) + 1}`;

  test('a rule answers, and compares by value', () =>
    sandbox(async () => {
      const api = mock<any>('Api');
      when(api.save)
        .calledWith({ id: arg.any(), tags: ['a'] })
        .resolves('saved')
        .once();
      when(api, (api) => api.from('user').first()).returns('Ada');
      same([await api.save({ id: 1, tags: ['a'] }), api.from('user').first()], ['saved', 'Ada']);
    }));

  test('a missing call fails, with the line of its rule', async () => {
    const message = await messageOf(() => {
      when(mock<any>('Api').save).once(); // @missing
    });
    says(message, 'Api.save was expected once and was not called', `${at('missing')})`);
  });

  test('a swallowed call fails, with its line and that of the rule', async () => {
    const message = await messageOf(() => {
      const api = mock<any>('Api');
      when(api.remove).never(); // @rule
      try {
        api.remove(7); // @call
      } catch {
        // As careless code under test would.
      }
    });
    says(message, 'Api.remove(7) was called at', `${at('call')},`, `${at('rule')})`);
  });

  test('a partial runs its real code, and a listener hears of it', () =>
    sandbox(() => {
      class Cart {
        total = () => this.rate() * 2;
        rate() {
          return 1;
        }
      }
      const [cart, heard] = [partial(Cart), [] as unknown[]];
      onCall(cart, ({ member }) => heard.push(member));
      when(cart.rate).returns(5);
      same([cart.total(), heard], [10, ['rate', 'total']]);
    }));
}

function testPatches({ test, origins }: Runner) {
  test('a patched built-in meets its rule, and comes back', () => {
    const real = Math.random;
    sandbox(() => {
      when(patch(Math, 'random')).returns(2).once();
      same(Math.random(), 2);
    });
    same(Math.random === real, true);
  });

  test('never() on a built-in fails, though it is swallowed', async () => {
    const message = await messageOf(() => {
      when(patch(globalThis, 'setTimeout')).never();
      swallow(() => setTimeout(() => {}, 0));
    });
    says(message, 'setTimeout(', 'expected never');
  });

  for (const from of origins) {
    test(`from ${from} takes the calls of that file alone`, () =>
      sandbox(() => {
        when(patch(Date, 'now', { from })).returns(100);
        same([stamp(), stampAtOnce(), Date.now() > 100], [100, 100, true]);
      }));
  }
}

function testAssertions({ test, failures }: Runner) {
  for (const [name, fail] of Object.entries(failures)) {
    test(`a failure of ${name} in an answer is remembered`, async () => {
      const message = await messageOf(async () => {
        const [save, load] = [mock.fn('save'), mock.fn<() => Promise<void>>('load')];
        when(save).answers(fail);
        when(load).answers(async () => void fail());
        swallow(save);
        await load().catch(() => {});
      });
      says(message, '2 expectations failed', 'save', 'load');
    });
  }

  test('any other error in an answer is its outcome', () =>
    sandbox(() => {
      const save = mock.fn('save');
      when(save).answers(() => JSON.parse('{'));
      swallow(save);
      same(callsOf(save)[0]?.result.type, 'throw');
    }));
}

function testOverlap({ test, hasAsyncContext }: Runner) {
  test('two sandboxes that overlap stay apart, or are refused', async () => {
    const read = mock.fn('read');
    const run = async (value: string) =>
      sandbox(async () => {
        when(read).returns(value);
        await new Promise((resolve) => setTimeout(resolve, 1));
        return read();
      });
    const outcomes = await Promise.allSettled([run('a'), run('b')]);
    const seen = outcomes.map((each: any) => each.value ?? each.reason.name);
    if (hasAsyncContext) same(seen, ['a', 'b']);
    else says(seen.join(), 'UsageError');
  });
}

/** A hook is outside the test's sandbox. */
function testHooks({ test, beforeEach, afterEach }: Runner) {
  const shared = stub<any>('Shared');
  let made: any;
  let refusals: string[] = [];
  let callsAfterTest: number | undefined;
  let hooks = 0;

  beforeEach(() => {
    made = mock('Made');
    when(made.read).returns('from the hook');
    if (hooks++ === 0) when(shared.read).returns('from the first hook');
    refusals = [() => when(made.save).once(), () => patch(Math, 'random')].map(
      (action) => swallow(action)?.name,
    );
  });
  afterEach(() => void (callsAfterTest = shared.write.mock.calls.length));

  test("a hook's double and rule serve the test, where they take counts", async () => {
    const message = await messageOf(() => {
      same(made.read(), 'from the hook');
      when(made.close).once();
      shared.write();
    });
    says(message, '1 expectation failed', 'Made.close was expected once');
  });
  test("afterEach sees none of the test's calls", () => same(callsAfterTest, 0));
  test('a count or a patch in a hook is refused', () =>
    same(refusals, ['UsageError', 'UsageError']));
  test("a hook's rule outlives its test", () =>
    sandbox(() => same([hooks > 1, shared.read()], [true, 'from the first hook'])));
}

export function declareSmokeTests(runner: Runner): void {
  for (const declare of [testRules, testPatches, testAssertions, testOverlap, testHooks])
    declare(runner);
}
