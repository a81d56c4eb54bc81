// What becomes of a later test, when an earlier one has left calls behind or has timed out.
import { configure, mock, sandbox, stub, UnexpectedCallError, verify } from 'mockwright';
import { mockFn } from 'mockwright/extended';
import { errorOf, repeat } from '../../support/helpers';
import { testNote } from '../../support/notes';
import { describe, expect, test, testThatFails } from '../../support/runner';

/** Returns a way to run code, at any later time, in the async flow of the running test. */
function leaveBehind() {
  let hand: (work: () => unknown) => void;
  const done = new Promise<() => unknown>((resolve) => (hand = resolve)).then((work) => work());
  return (work: () => unknown) => (hand(work), done);
}
type Leftover = ReturnType<typeof leaveBehind>;

describe('a test that fails', () => {
  const leftovers: Record<string, Leftover[]> = {};
  test.each(['noisy', 'quiet'])('after the %s one', (name) => {
    leftovers[name] = [leaveBehind(), leaveBehind()];
    expect(leftovers[name]).toHaveLength(2);
  });

  async function callLate(noisyCalls: number) {
    const send = mockFn<any>();
    send.calledWith().mockReturnValue('sent');
    await leftovers.noisy.pop()!(() => repeat(noisyCalls, () => send(1)));
    await leftovers.quiet.pop()!(() => send(2));
  }

  testNote(
    'is told which tests its late calls came from',
    () => callLate(9),
    (note) => {
      expect(note).toMatch(
        /\(1\) was called at .*late-calls.*, from ".*noisy one", which had ended/,
      );
      expect(note).toMatch(
        /\(2\) was called at .*late-calls.*, from ".*quiet one", which had ended/,
      );
    },
  );

  testNote(
    'as far as the first ten go',
    () => callLate(10),
    (note) => expect(note.match(/\w+ one"/g)).toEqual(['noisy one"']),
  );
});

describe('a sandbox outside any test', () => {
  const { leftover } = sandbox(() => ({ leftover: leaveBehind() }));

  test("leaves behind no call that lateCalls: 'fail' turns away", async () => {
    configure({ lateCalls: 'fail' });
    const send = stub.fn();
    await leftover(() => send(1));
    expect(send).toHaveBeenCalledWith(1);
  });
});

describe('the strict double of a test that timed out', () => {
  let send: any;
  let leftover: Leftover;

  testThatFails(
    'is made',
    () => {
      send = mock.fn('send');
      leftover = leaveBehind();
      return new Promise(() => {});
    },
    1,
  );

  test('throws at what is left of that test, and the running one is not blamed', async () => {
    await expect(leftover(() => send(1))).rejects.toThrow(UnexpectedCallError);
    expect(() => verify()).not.toThrow();
  });

  test('fails a running test that calls it and swallows the error', () => {
    const swallowed = () => expect(() => send(2)).toThrow(UnexpectedCallError);
    expect(errorOf(swallowed).message).toContain('send(2) matches no rule');
  });
});
