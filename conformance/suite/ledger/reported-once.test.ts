// No failure is lost, and none is told twice.
import {
  arg,
  configure,
  environment,
  inOrder,
  mock,
  onCall,
  onCreate,
  patch,
  reset,
  sandbox,
  stub,
  UnexpectedCallError,
  untilCalled,
  UsageError,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, sleep, swallow, type Api } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

const fail = (error: unknown = new Error('own')) => {
  throw error;
};
const caught = (fn: () => unknown): Error => {
  try {
    fn();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Nothing was thrown.');
};

describe('verify can be polled', () => {
  test('it throws after each await, until the call comes', async () => {
    const send = mock.fn('send');
    when(send).once();
    for (let poll = 0; poll < 3; poll++) {
      expect(() => verify(send)).toThrow('send was expected once');
      verify(send);
      expect(send).toHaveMetExpectations();
      await undefined;
    }
    expect(send).not.toHaveMetExpectations();
    send();
    verify(send);
  });

  test('a violation stands until a reset, which does not tell it again', async () => {
    const [send, other] = [mock.fn('send'), mock.fn('other')];
    swallow(send);
    swallow(other);
    expect(() => verify()).toThrow(/^2 expectations failed/);
    await sleep();
    expect(() => verify(send)).toThrow('send() matches no rule');
    await sleep();
    reset(send);
    await sleep();
    expect(() => verify()).toThrow(/^1 expectation failed.\n\n1\) other\(\)/);
  });

  test('the same violation after it was told is told anew', () => {
    const send = mock.fn('send');
    for (let turn = 0; turn < 2; turn++) {
      swallow(send);
      expect(caught(() => verify()).message).toMatch(/^1 expectation failed[^]*under test\.$/);
    }
  });

  test('a look leaves a violation to be told', () => {
    const message = messageOf(() => {
      const send = mock.fn('send');
      swallow(send);
      expect(send).not.toHaveMetExpectations();
    });
    expect(message).toContain('send() matches no rule');
  });

  test('reset keeps the violations and waits that it has not told', () => {
    const message = messageOf(() => {
      const [send, other] = [mock.fn('send'), mock.fn('other')];
      void untilCalled(send);
      swallow(other);
      reset(send);
    });
    expect(message).toMatch(/1\) send was not called before the test ended[^]*2\) other\(\)/);
  });
});

describe('a nested sandbox whose function throws', () => {
  test('hands on what it is owed, and what its environments and sandboxes are', () => {
    const db = mock<any>('Db');
    const owing = environment('owing', () => void when(db.close).once());
    errorOf(() => {
      when(db.begin).once();
      when(db.rollback).twice();
      when(db.unused);
      db.begin();
      db.rollback();
      owing.enter();
      void sandbox(() => new Promise(() => when(db.flush).once()));
      fail();
    });
    expect(caught(() => verify()).message).toMatch(
      /^3 expectations failed[^]*rollback was expected twice and was called once[^]*close[^]*flush/,
    );
  });

  test('but not after a failure of ours, of which the missing call is the echo', () => {
    const db = mock<any>('Db');
    errorOf(() => (when(db.begin).once(), db.drop()));
    expect(db).toHaveMetExpectations();
  });
});

describe('an error that gets out is told once', () => {
  const wrappers: [string, (error: Error) => unknown][] = [
    ['as it is', (error) => error],
    ['as a cause', (error) => new Error('outer', { cause: new Error('inner', { cause: error }) })],
    ['in an aggregate', (error) => new AggregateError([1, error])],
    ['quoted', (error) => new Error(`Could not send: ${error.message}`)],
    ['as its message', (error) => error.message],
    ['with its message changed', (error) => Object.assign(error, { message: 'changed' })],
  ];
  test.each(wrappers)('%s', (_, wrap) => {
    let thrown: unknown;
    expect(errorOf(() => fail((thrown = wrap(caught(mock.fn('send'))))))).toBe(thrown);
  });

  test('and hides no other with the same words, or with words that end its own', () => {
    const send = mock.fn('send');
    const elsewhere = messageOf(() => {
      swallow(() => send());
      send();
    });
    expect(elsewhere).toMatch(
      /^1 expectation failed[^]*caught by the code under test[^]*then threw/,
    );
    const suffix = messageOf(() => {
      swallow(() => mock.fn('send')());
      fail(new Error(`re${caught(() => sandbox(mock.fn('send'))).message}`));
    });
    expect(suffix).toMatch(/^1 expectation failed/);
  });

  test("a listener's is known by what it is, not by its words", () => {
    const run = (then: (error: Error) => unknown) =>
      errorOf(() => {
        onCall(() => fail(new Error('')));
        fail(then(caught(stub.fn('send'))));
      });
    expect(run((error) => error).message).toBe('');
    expect(run(() => new Error('unrelated')).message).toContain(
      'A listener to the calls of send threw',
    );
    expect(run(() => new Error('')).message).toContain('A listener to the calls of send threw');
  });

  test('repeats on one line are one failure, and other lines their own', () => {
    const send = mock.fn('send');
    const message = messageOf(() => {
      for (let turn = 0; turn < 2; turn++) swallow(() => send());
      swallow(() => send());
    });
    expect(message).toMatch(/^2 expectations failed[^]*happened twice\.\n\n2\)[^]*under test\.$/);
  });
});

describe('one mistake is one failure', () => {
  const run = (expected: number, wrong: number) =>
    messageOf(() => {
      const api = mock<Api>('Api');
      when(api.remove).calledWith(1).times(expected);
      for (let call = 0; call < wrong; call++) swallow(() => api.remove(2));
    });

  test('a swallowed wrong call stands for the call that it should have been', () => {
    expect(run(1, 1)).toMatch(/^1 expectation failed.\n\n1\) Api.remove\(2\) matches no rule/);
    expect(run(2, 2)).toMatch(/^1 expectation failed/);
  });

  test('and for no more', () => {
    expect(run(2, 1)).toMatch(/^2 expectations failed.\n\n1\) Api.remove\(1\) was expected twice/);
  });

  test('what verify has told as one is not told again as the other', () => {
    const api = mock<Api>('Api');
    when(api.remove).calledWith(1).once();
    swallow(() => api.remove(2));
    expect(() => verify()).toThrow(/^1 expectation failed/);
  });
});

describe('a failed assertion in the test’s own callbacks', () => {
  const check = (id: number) => expect(id).toBe(1);

  test.each<[string, (id: number) => unknown]>([
    ['at once', check],
    ['in an async function', async (id) => check(await id)],
    ['in a promise', (id) => Promise.resolve(id).then(check)],
  ])('is remembered when it leaves an answer %s', async (_, answer) => {
    const save = mock.fn('save');
    when(save).answers(answer).attempts(1);
    const careless = async (id: number) => await save(id);
    await careless(1);
    verify();
    await careless(2).catch(() => {});
    expect(() => verify()).toThrow('An assertion in the answer of save failed');
  });

  test("and a native setter's, but an ordinary error is only an answer", async () => {
    const save: any = mock.fn('save');
    const promise = Promise.reject(new Error('ordinary'));
    save.mockImplementationOnce(fail).mockImplementationOnce(() => promise);
    save.mockImplementation(check);
    swallow(() => save('text'));
    const result = save();
    await result.catch(() => {});
    verify();
    swallow(() => save(2));
    expect([result === promise, caught(() => verify()).message]).toEqual([
      true,
      expect.stringContaining('An assertion'),
    ]);
  });

  test('a listener that rejects fails the test', async () => {
    onCall(async () => fail(new Error('on call')));
    onCreate(async () => fail(new Error('on create')));
    stub.fn('send')();
    await sleep();
    expect(() => verify()).toThrow(
      /creation of send threw Error: on create[^]*calls of send threw Error: on call/,
    );
  });

  test('one that rejects after its sandbox fails the one around it', async () => {
    sandbox(() => {
      onCall(() => sleep().then(() => fail(new Error('late'))));
      stub.fn('send')();
    });
    await sleep(20);
    expect(() => verify()).toThrow(/threw Error: late\n +That was after ".*" had ended/);
  });
});

describe('nothing that goes wrong afterwards loses a violation', () => {
  test("another rule's predicate that throws", () => {
    const message = messageOf(() => {
      const save = mock.fn('save');
      when(save)
        .calledWith(arg.where((user: any) => user.id > 0))
        .byDefault();
      when(save).once();
      save({ id: 1 });
      swallow(() => save(undefined));
    });
    expect(message).toContain('but was expected once');
  });

  test('an argument that cannot be copied', () => {
    const message = messageOf(() => {
      configure({ copyArguments: true });
      const save = mock.fn('save');
      when(save).never();
      swallow(() =>
        save(
          Object.create(null, { [Symbol.toStringTag]: { get: fail } }),
          new (class {
            get [Symbol.toStringTag]() {
              return fail();
            }
          })(),
        ),
      );
    });
    expect(message).toContain('but was expected never');
  });

  test('a stack that cannot be read', () => {
    const message = messageOf(() => {
      const { prepareStackTrace } = Error;
      const save = mock.fn('save');
      Error.prepareStackTrace = () => fail();
      swallow(save);
      Error.prepareStackTrace = prepareStackTrace;
    });
    expect(message).toContain('save() matches no rule');
  });

  test('wording that throws', () => {
    const save = mock.fn('save');
    const error = errorOf(() => {
      const { replaceAll } = String.prototype;
      String.prototype.replaceAll = () => fail();
      try {
        save(1);
      } finally {
        String.prototype.replaceAll = replaceAll;
      }
    });
    expect(error).toBeInstanceOf(UnexpectedCallError);
    expect(error.message).toContain('save got a call that matches no rule');
  });

  test('a stack that is all but full', () => {
    const message = messageOf(() => {
      const save = mock.fn('save');
      when(save).never();
      // Each frame, on the way back, tries the call with a little more room, until one is recorded.
      (function descend() {
        try {
          descend();
        } catch (error) {
          swallow(save);
          if ((save as any).mock.calls.length === 0) throw error;
        }
      })();
    });
    expect(message).toMatch(/save.*(never|could not be compared)/);
  });

  test('however little room the stack has, a forbidden call that is recorded fails', () => {
    /** Calls `fn` once, this many frames short of the stack's end. */
    function callWithRoom(room: number, fn: () => unknown) {
      (function descend() {
        try {
          descend();
        } catch (error) {
          if (room-- > 0) throw error;
          swallow(fn);
        }
      })();
    }
    const outcomes = new Set<string>();
    // The first round has ample room, so that the later ones need none to compile the way of a call.
    for (const room of [2000, ...Array(60).keys()]) {
      let [calls, verdict] = [0, 'fails'];
      swallow(() => {
        sandbox(() => {
          const save = mock.fn('save');
          when(save).never();
          callWithRoom(room, save);
          calls = (save as any).mock.calls.length;
        });
        verdict = 'passes';
      });
      outcomes.add(`${calls} ${verdict}`);
    }
    expect([...outcomes]).toEqual(expect.arrayContaining(['0 passes', '1 fails']));
    expect([...outcomes]).not.toContain('1 passes');
  });

  test("an environment's error, where a patch cannot be undone", () => {
    const clock = { now: () => 1 };
    const freezing = environment('freezing', () => void patch(clock, 'now'));
    const message = messageOf(() =>
      swallow(() => freezing.run(() => (Object.freeze(clock), fail()))),
    );
    expect(message).toMatch(/1\) UsageError: object.now could not be restored.*first\.$/);
  });
});

test('a count is an assertion, but not for expect.assertions', () => {
  expect.hasAssertions();
  const send = mock.fn();
  sandbox(() => when(send).never());
});

test('so is an order', () => {
  expect.hasAssertions();
  const db = mock<any>();
  inOrder(when(db.begin), when(db.commit));
  db.begin();
  db.commit();
});

test('expect.assertions counts only what expect does', () => {
  when(mock.fn()).never();
  expect.assertions(0);
});

test.each<[RegExp, any]>([
  [/lateCalls needs 'count' or 'fail'/, { lateCalls: 'ignore' }],
  [/unusedRules needs 'warn', 'fail' or 'ignore'/, { unusedRules: 1 }],
  [/absentKeys needs an array of strings and symbols/, { absentKeys: 'key' }],
  [/absentKeys needs an array/, { absentKeys: ['key', 1] }],
])('bad input: %s', (message, options) => {
  expect(caught(() => configure(options))).toBeInstanceOf(UsageError);
  expect(() => configure(options)).toThrow(message);
});
