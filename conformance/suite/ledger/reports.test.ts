// What a sandbox's report lists, what it folds together, and what it leaves out as seen already.
import {
  callsOf,
  environment,
  mock,
  onCall,
  onCreate,
  patch,
  reset,
  sandbox,
  stub,
  untilCalled,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, repeat, swallow } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

const fail = (error: unknown): never => {
  throw error;
};
function caught(fn: () => unknown): any {
  try {
    fn();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
/** Runs `fn` under a listener that throws, and gives what gets out of their sandbox. */
const withListenerThrowing = (error: unknown, fn: (call: () => void) => unknown) =>
  errorOf(() => {
    const send = stub.fn('send');
    onCall(() => fail(error));
    fn(() => swallow(send));
  });

describe('a long report', () => {
  test('lists ten failures of one mock function, and counts the rest on the last', () => {
    const message = messageOf(() => {
      const [send, other] = [mock.fn('send'), mock.fn('other')];
      for (let id = 1; id <= 13; id++) swallow(() => send(id));
      swallow(other);
    });
    expect(message).toMatch(/^11 expectations failed/);
    expect(message.match(/more calls? to it failed/g)).toHaveLength(1);
    expect(message).toMatch(/10\) send\(10\)[^]*[^-]3 more calls to it failed[^]*11\) other\(\)/);
  });

  test('words 25 missing calls, and counts the rest', () => {
    const message = messageOf(() => {
      for (let id = 1; id <= 27; id++) when(mock.fn(`send${id}`)).once();
    });
    expect(message).toMatch(/^27 expectations failed[^]*\n25\) send25 was .*\n… and 2 more\.$/);
  });

  test('finds the first missing call past a hundred that were met', () => {
    const message = messageOf(() => {
      repeat(100, () => when(mock.fn()).never());
      when(mock.fn('send')).once();
    });
    expect(message).toMatch(/^1 expectation failed.\n\n1\) send was expected once/);
  });
});

describe('failures with the same words', () => {
  test('are one if they come from one line, whatever the column', () => {
    const send = mock.fn('send');
    let turn = 0;
    function named() {
      return turn++ % 2 === 0 ? send() : send();
    }
    for (const call of [named, () => (turn++ % 2 === 0 ? send() : send())]) {
      expect(messageOf(() => repeat(2, () => swallow(call)))).toMatch(
        /^1 expectation failed[^]*happened twice/,
      );
    }
  });

  test('are not told again if the last of them gets out', () => {
    const send = mock.fn('send');
    let last: unknown;
    const error = errorOf(() => {
      repeat(3, () => (last = caught(() => send())));
      throw Object.assign(last as Error, { message: 'changed' });
    });
    expect(error).toBe(last);
  });

  test('keep the place of the first, whatever stands between them', () => {
    const [send, other] = [mock.fn('send'), mock.fn('other')];
    const message = messageOf(() => {
      for (const fn of [send, other, send, other, other]) swallow(() => fn());
    });
    expect(message).toMatch(/^2 exp[^]*1\) send\(\)[^]*twice[^]*2\) other\(\)[^]*3 times/);
  });
});

describe('an error that gets out accounts for a failure', () => {
  test('as a copy with the same words and top frame', () => {
    const original = new Error('refused');
    const copy = Object.assign(new Error('refused'), { stack: original.stack });
    expect(withListenerThrowing(original, (call) => (call(), fail(copy)))).toBe(copy);
  });

  const withStack = (stack: string) => Object.assign(new Error('refused'), { stack });
  test.each([
    ['another top frame', 'Error\n    at a (a.js:1:1)', 'Error\n    at a (a.js:2:1)'],
    ['a frame behind the same words', 'x at y\n    at a (a.js:1:1)', 'x at y\n    at b (b.js:1:1)'],
  ])('but not as one with %s', (_, thrown, shown) => {
    const report = withListenerThrowing(withStack(thrown), (call) => {
      call();
      fail(withStack(shown));
    });
    expect(report.message).toMatch(/^1 expectation failed/);
  });

  test('nor as one with other words from the same place', () => {
    const [thrown, shown] = ['first', 'second'].map((words) => new Error(words));
    const report = withListenerThrowing(thrown, (call) => (call(), fail(shown)));
    expect(report.message).toMatch(/^1 expectation failed/);
  });

  test("nor by quoting an error of the user's", () => {
    const report = withListenerThrowing(new Error('refused'), (call) => {
      call();
      fail(new Error('It was: refused'));
    });
    expect(report.message).toMatch(/^1 expectation failed/);
  });

  test('as an error with the text that was thrown', () => {
    const shown = new Error('refused');
    expect(withListenerThrowing('refused', (call) => (call(), fail(shown)))).toBe(shown);
  });

  test('though neither has a stack that can be read', () => {
    const [thrown, shown] = repeat(2, () =>
      Object.defineProperty({ message: 'refused' }, 'stack', { get: () => fail('no stack') }),
    );
    expect(withListenerThrowing(thrown, (call) => (call(), fail(shown)))).toBe(shown);
  });

  test("as the cause of another, though it is the user's", () => {
    const thrown = new Error('refused');
    const shown = new Error('could not send', { cause: thrown });
    expect(withListenerThrowing(thrown, (call) => (call(), fail(shown)))).toBe(shown);
  });

  test('as a quotation in one of its causes', () => {
    let thrown: unknown;
    const error = errorOf(() => {
      const cause = new Error(`Could not send: ${caught(mock.fn('send')).message}`);
      fail((thrown = new Error('outer', { cause })));
    });
    expect(error).toBe(thrown);
  });

  test('but not as a cause that is only its text', () => {
    const message = messageOf(() => {
      fail(new Error('outer', { cause: caught(mock.fn('send')).message }));
    });
    expect(message).toMatch(/^1 expectation failed/);
  });

  test('by quoting it, for the latest with those words and no other', () => {
    const [earlier, later] = [mock.fn('send'), mock.fn('send')];
    const message = messageOf(() => {
      const call = (fn: () => unknown) => caught(() => fn());
      repeat(2, () => call(earlier));
      fail(new Error(`Could not send: ${call(later).message}`));
    });
    expect(message).toMatch(/^1 expectation failed[^]*happened twice/);
  });

  test('beside a part that cannot be looked at', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    let thrown: unknown;
    const error = errorOf(() => {
      fail((thrown = new AggregateError([proxy, caught(mock.fn('send'))])));
    });
    expect(error === thrown).toBe(true);
  });

  test('a thousand causes deep, and no deeper', () => {
    const buried = (depth: number) =>
      errorOf(() => {
        let error = caught(mock.fn('send'));
        for (let level = 0; level < depth; level++) error = { message: 'wrapped', cause: error };
        fail(error);
      }).message;
    expect(buried(1000)).toBe('wrapped');
    expect(buried(1001)).toMatch(/^1 expectation failed/);
  });

  test('never for a patch that could not be undone, which nobody was thrown', () => {
    const clock = { now: () => 1 };
    const freezing = environment('freezing', () => void patch(clock, 'now'));
    const message = messageOf(() => freezing.run(() => (Object.freeze(clock), fail(undefined))));
    expect(message).toMatch(/^1 expectation failed.*\n\n.*could not be restored/);
    expect(message).not.toContain('caught by the code under test');
  });
});

describe('what an answer throws is only an answer', () => {
  test.each<[string, unknown]>([
    ['undefined', undefined],
    ['text', 'AssertionError'],
    ['an object that cannot be read', new Proxy({}, { get: () => fail(new Error('unreadable')) })],
  ])('%s', (_, thrown) => {
    const send = mock.fn('send');
    when(send).answers(() => fail(thrown));
    expect(caught(send) === thrown).toBe(true);
    verify();
  });
});

describe('a part of a deep double', () => {
  test('is verified with what lies below it, and nothing that only begins alike', () => {
    const [db, other] = [mock.deep<any>('Db'), mock.deep<any>('Other')];
    const members = [db.user.find, db.user['find-all'], db.users.find, db.post.find];
    for (const member of [...members, other.user.find]) when(member).once();
    expect(caught(() => verify(db.user)).message).toMatch(
      /^2 expectations failed.\n\n1\) Db.user.find .*\n2\) Db.user\[.find-all.\] /,
    );
    expect(caught(() => verify()).message).toMatch(/^3 expectations failed/);
  });

  test('is listened to with the members that are first read later', () => {
    const [db, other, heard] = [stub.deep<any>(), stub.deep<any>(), [] as unknown[]];
    onCall(db.user, ({ member }: any) => heard.push(member));
    db.user.find();
    db.user[0]();
    db.users.find();
    db.post.find();
    other.user.find();
    expect(heard).toHaveLength(2);
    expect(heard[0]).toBe('user.find');
  });
});

test('a failure that is of no mock function is left to a verify of everything', () => {
  const send = mock.fn('send');
  const stop = onCreate(() => fail(new Error('refused')));
  swallow(() => mock('Api'));
  stop();
  verify(send);
  expect(() => verify()).toThrow('A listener to the creation of Api threw');
});

describe('reset of one double', () => {
  test('leaves the counts of the others', () => {
    const [send, other] = [mock.fn('send'), mock.fn('other')];
    when(other).once();
    reset(send);
    expect(() => verify()).toThrow('other was expected once');
  });

  test('leaves its own count behind no more than its rule', async () => {
    const send = mock.fn('send');
    when(send).once();
    expect(() => reset(send)).toThrow('send was expected once');
    await undefined;
    verify();
  });

  test('drops the calls of the doubles that it holds', () => {
    const mailer = stub<any>('Mailer');
    const app = stub<any>({ mailer });
    mailer.send();
    expect(callsOf(app)).toHaveLength(1);
    reset(app);
    expect(callsOf(mailer)).toHaveLength(0);
  });
});

test('verify takes in the counts of the environments that are on', () => {
  const load = mock.fn('load');
  environment('counted', () => void when(load).once()).run(() => {
    expect(() => verify()).toThrow('load was expected once');
  });
});

test('a wait is owed at the end of its sandbox, and not before', () => {
  const message = messageOf(() => {
    void untilCalled(stub.fn('send'));
    void sandbox(() => new Promise(() => void untilCalled(stub.fn('inner'))));
    verify();
  });
  expect(message).toMatch(
    /^2 expectations failed.\n\n1\) inner was not called[^]*2\) send was not/,
  );
});

describe('the calls that a rule had taken', () => {
  const firstListed = (rounds: number) => {
    const message = messageOf(() => {
      const send: any = mock.fn('send');
      when(send).times(rounds);
      for (let id = 0; id < rounds; id++) {
        send(id);
        send.mockClear();
      }
      send('one too many');
    });
    return /1\. send\((\d+)\)/.exec(message)?.[1];
  };

  test('are listed though they were cleared, as far back as a thousand clearings', () => {
    expect([firstListed(2), firstListed(999), firstListed(1000)]).toEqual(['0', '0', '500']);
  });

  test('are let go once more than 10,000 have been cleared, and those of other functions stay', () => {
    const listed = (count: number) =>
      messageOf(() => {
        const [send, kept, busy] = [mock.fn('send'), mock.fn('kept'), stub.fn()];
        for (const fn of [send, kept]) when(fn).once();
        for (const fn of [send, kept]) fn('first');
        send.mockClear();
        repeat(count - 1, busy);
        busy.mockClear();
        for (const fn of [send, kept]) swallow(() => fn('again'));
      }).match(/\w+(?=\(.first.\))/g);
    expect([listed(10_000), listed(10_001)]).toEqual([['send', 'kept'], ['kept']]);
  });

  test("are told from other rules' calls, however they alternate", () => {
    const message = messageOf(() => {
      const send = mock.fn('send');
      when(send).calledWith(0);
      when(send).calledWith(expect.any(String)).times(3);
      for (const id of ['a', 'b', 0, 'c', 0, 'd']) send(id);
    });
    expect(
      message
        .match(/\d\. send\(.*\)/g)
        ?.join()
        .replace(/["']/g, ''),
    ).toBe('1. send(a),2. send(b),3. send(c)');
  });
});
