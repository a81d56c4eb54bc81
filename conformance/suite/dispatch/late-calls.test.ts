// Calls that a test left behind, made here while a later test runs.
import { configure, mock, partial, sandbox, stub, verify, when } from 'mockwright';
import { afterAll, describe, expect, test } from '../../support/runner';

/** Returns a way to run code, at any later time, in the async flow of the running test. */
function leaveBehind() {
  let hand: (work: () => unknown) => void;
  const done = new Promise<() => unknown>((resolve) => (hand = resolve)).then((work) => ({
    result: work(),
  }));
  return (work: () => unknown) => (hand(work), done as Promise<{ result: any }>);
}
type Leftover = ReturnType<typeof leaveBehind>;

class Clock {
  now() {
    return 'real';
  }
}

describe('by default', () => {
  const fn = mock.fn();
  let leftover: Leftover;

  test('a test may leave work behind', () => {
    leftover = leaveBehind();
    expect(fn).not.toHaveBeenCalled();
  });

  test('whose call counts for the running test', async () => {
    when(fn).returns('running').once();
    expect(await leftover(fn)).toEqual({ result: 'running' });
  });
});

describe("with lateCalls: 'fail'", () => {
  const [send, clock] = [stub.fn('send'), partial(Clock)];
  const [strict, lenient]: Leftover[][] = [[], []];

  test('a test that has the option leaves work behind', () => {
    configure({ lateCalls: 'fail' });
    strict.push(leaveBehind(), leaveBehind(), leaveBehind(), leaveBehind());
    expect(send).not.toHaveBeenCalled();
  });

  test('and so does one that has not', () => {
    lenient.push(leaveBehind());
    expect(send).not.toHaveBeenCalled();
  });

  test('a late call counts for no test, and its answer takes any use', async () => {
    when(send).returns('running');
    const { result } = await strict[0](() => send(1));
    expect(send).not.toHaveBeenCalled();
    result.status = 200;
    const [first, , , fourth] = new result.body.rows().sort();
    expect([`${first}`, `${fourth}`, [...result].length]).toEqual([
      '[no answer to a late call]',
      '[no answer to a late call]',
      4,
    ]);
    expect(await Promise.race([result, Promise.resolve().then(() => 'pending')])).toBe('pending');
  });

  test('it reaches real code, unless that has rules', async () => {
    expect(await strict[1](() => clock.now())).toEqual({ result: 'real' });
    when(clock.now).returns('ruled');
    expect(`${(await strict[2](() => clock.now())).result}`).toBe('[no answer to a late call]');
  });

  test('it gets that answer from a double with no rules too', async () => {
    expect(`${(await strict[3](() => send(4))).result}`).toBe('[no answer to a late call]');
  });

  test("the running test's option turns it away too", async () => {
    configure({ lateCalls: 'fail' });
    await lenient[0](() => send(2));
    expect(send).not.toHaveBeenCalled();
  });

  test('a call from a sandbox that has ended is not late while its test runs', async () => {
    configure({ lateCalls: 'fail' });
    const { leftover } = sandbox(() => ({ leftover: leaveBehind() }));
    await leftover(() => send(3));
    expect(send).toHaveBeenCalledWith(3);
  });

  // The failures are the file's, and to claim them here keeps it from failing.
  afterAll(() => {
    expect(() => verify()).toThrow(
      /send\(1\) was called at .*, from .*that has the option.*, after that test had ended, and lateCalls is 'fail'[^]*Clock.now\(\) was called[^]*send\(2\) was called/,
    );
  });
});
