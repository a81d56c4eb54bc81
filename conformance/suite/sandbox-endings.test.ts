// What ends with a sandbox or an environment, in which order, and what is handed on.
import {
  callsOf,
  configure,
  environment,
  getter,
  mock,
  onCall,
  onCreate,
  patch,
  reset,
  sandbox,
  stub,
  verify,
  when,
} from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { errorOf, messageOf, swallow } from '../support/helpers';
import { beforeEach, describe, expect, test } from '../support/runner';

const fail = (error: unknown = new Error('own')): never => {
  throw error;
};
const forever = () => new Promise(() => {});

/** Patches an object of that name so that the patch cannot be undone. */
function patchForGood(name: string) {
  const host = { [name]: () => {} };
  patch(host, name);
  Object.freeze(host);
}
const notRestored = (message: string) => message.match(/\w+(?= could not be restored)/g);

describe('patches are undone', () => {
  test('newest first, each whatever the others do', () => {
    const message = messageOf(() => ['first', 'second'].forEach(patchForGood));
    expect(notRestored(message)).toEqual(['second', 'first']);
  });

  test("an environment's before those of its sandbox", () => {
    const message = messageOf(() => {
      environment('frozen', () => patchForGood('inner')).enter();
      patchForGood('outer');
    });
    expect(notRestored(message)).toEqual(['inner', 'outer']);
  });

  test('those of the sandboxes that are still open inside it first, and newest first', () => {
    const message = messageOf(() => {
      patchForGood('outer');
      void sandbox(() => {
        patchForGood('middle');
        void sandbox(() => (patchForGood('inner'), forever()));
        return forever();
      });
    });
    expect(notRestored(message)).toEqual(['inner', 'middle', 'outer']);
  });

  test('when an environment is left, which reports one that cannot be', () => {
    const frozen = environment('frozen', () => patchForGood('now'));
    expect(() => frozen.run(() => {})).toThrow('object.now could not be restored');
    frozen.enter();
    expect(() => frozen.exit()).toThrow('object.now could not be restored');
  });

  test('and one that cannot be is reported though the test throws undefined', () => {
    const frozen = environment('frozen', () => patchForGood('now'));
    const message = messageOf(() =>
      frozen.run(() => {
        throw undefined;
      }),
    );
    expect(notRestored(message)).toEqual(['now']);
  });
});

describe('a sandbox whose function throws', () => {
  test('hands on no rule that was met, nor one that was only unused', () => {
    configure({ unusedRules: 'fail' });
    const error = errorOf(() => {
      when(mock.fn('unused')).returns(1);
      fail();
    });
    expect(error.message).toBe('own');
    verify();
  });

  test('leaves the stack of the error as it was', () => {
    const send = stub.fn();
    let stack: unknown;
    when(send).answers(() => {
      const error = new Error('own');
      stack = error.stack;
      throw error;
    });
    expect(errorOf(send).stack).toBe(stack);
  });

  test('hands on beside what the outer one is owed already', () => {
    const message = messageOf(() => {
      when(mock.fn('outer')).once();
      errorOf(() => (when(mock.fn('inner')).once(), fail()));
    });
    expect(message).toMatch(/^2 expectations failed.\n\n1\) outer .*\n2\) inner /);
  });

  test('is not told of the calls that a sandbox inside it still lacks', () => {
    const error = errorOf(() => {
      void sandbox(() => (when(mock.fn('inner')).once(), forever()));
      fail();
    });
    expect(error.message).toBe('own');
    expect(() => verify()).toThrow('inner was expected once');
  });
});

describe('an environment', () => {
  let mode: any;
  beforeEach(() => void (mode = stub.fn()));
  const production = environment('production', () => void when(mode).returns('production'));

  test('sees its own rules while it is being defined', () => {
    let seen: unknown;
    environment('eager', () => {
      when(mode).returns('eager');
      seen = mode();
    }).enter();
    expect(seen).toBe('eager');
  });

  test('that was left by an inner sandbox is on again after it', () => {
    production.enter();
    sandbox(() => {
      sandbox(() => expect(mode()).toBe('production'));
      production.exit();
      sandbox(() => expect(mode()).toBeUndefined());
      expect(() => production.exit()).toThrow('but none is entered');
    });
    expect(mode()).toBe('production');
  });

  test('hands on beside what its sandbox is owed already', () => {
    const message = messageOf(() => {
      when(mock.fn('outer')).once();
      swallow(() => environment('owing', () => void when(mock.fn('inner')).once()).run(fail));
    });
    expect(message).toMatch(/^2 expectations failed.\n\n1\) outer .*\n2\) inner /);
  });

  test('whose run throws is left all the same', () => {
    const clock = { now: () => 'real' };
    const { now } = clock;
    expect(() => environment('launch', () => void patch(clock, 'now')).run(fail)).toThrow('own');
    expect(clock.now).toBe(now);
  });

  test('that was left owes nothing more', async () => {
    const owing = environment('owing', () => void when(mock.fn('load')).once());
    expect(() => owing.run(() => {})).toThrow('load was expected once');
    await undefined;
    verify();
  });

  test('does not tell again at its end what verify has told', async () => {
    const owing = environment('owing', () => void when(mock.fn('load')).once());
    owing.enter();
    expect(() => verify()).toThrow('load was expected once');
    await undefined;
    owing.exit();
  });

  test.each<[string, () => unknown]>([
    [
      'Environment "production" cannot be switched on while "outer" is being defined. To share rules, put them in a function that both call.',
      () => environment('outer', () => production.run(() => {})).enter(),
    ],
    [
      'The function that defines environment "slow" returned a promise. Rules made after an await would miss the environment: await what it needs first, and make the function synchronous.',
      () => environment('slow', async () => {}).enter(),
    ],
    [
      'exit() was called on environment "production", but none is entered. Call enter() first; run(fn) leaves by itself.',
      () => production.exit(),
    ],
    ['environment(name, define) needs a name first, but got 1.', () => environment(1 as any, fail)],
    [
      "environment(name, define) needs a function, but got 1. Write environment('launch', () => { when(…) }).",
      () => environment('launch', 1 as any),
    ],
    ['run(fn) needs a function, but got 1.', () => production.run(1 as any)],
    [
      'sandbox(fn) needs a function, but got 1. Write sandbox(() => { … }).',
      () => sandbox(1 as any),
    ],
  ])('a refusal says what to do: %s', (message, misuse) => {
    expect(messageOf(misuse)).toBe(message);
  });
});

describe('listeners', () => {
  test('hear from the outermost sandbox inwards, each in the order of its adding', () => {
    const heard: string[] = [];
    const note = (name: string) => onCall(() => heard.push(name));
    note('first');
    sandbox(() => {
      sandbox(() => {
        note('inner');
        note('last');
        stub.fn()();
      });
    });
    expect(heard).toEqual(['first', 'inner', 'last']);
  });

  test('are stopped one by one, and may be stopped after their end', () => {
    const [send, heard] = [stub.fn(), [] as string[]];
    const stopLate = sandbox(() => {
      const [stopA, stopB] = ['a', 'b'].map((name) => onCall(() => heard.push(name)));
      stopA();
      send();
      stopB();
      stopB();
      send();
      return stopA;
    });
    stopLate();
    expect(heard).toEqual(['b']);
  });

  test('of calls and of creations each hear their own kind', () => {
    const heard: string[] = [];
    onCall(() => heard.push('call'));
    onCreate(() => heard.push('create'));
    stub.fn()();
    expect(heard).toEqual(['create', 'call']);
  });

  test('that throw give the caller the first error, and the report all of them', () => {
    const [send, first] = [stub.fn('send'), new Error('first')];
    onCall(() => fail(first));
    onCall(() => fail(new Error('second')));
    expect(send).toThrow(first);
    expect(() => verify()).toThrow(
      /^2 expectations failed.\n\n1\) A listener to the calls of send threw Error: first\n(?!.*had ended)[^]*second/,
    );
  });
});

describe('maxCalls', () => {
  test('has room again for as many calls as were dropped, and no more', () => {
    const [kept, dropped] = [stub.fn('kept'), stub.fn('dropped')];
    let made = 0;
    const message = messageOf(() => {
      configure({ maxCalls: 4 });
      for (const fn of [kept, kept, dropped]) fn();
      reset(dropped);
      for (; made < 10; made++) kept();
    });
    expect([made, message]).toEqual([2, expect.stringContaining('recorded 4 calls')]);
  });

  test("gains no room by the dropping of a drop-in's calls from another sandbox", () => {
    const api = dropIn<any>();
    sandbox(() => [api.get(), api.get()]);
    let made = 0;
    errorOf(() => {
      configure({ maxCalls: 2 });
      reset(api);
      for (; made < 10; made++) api.get();
    });
    expect(made).toBe(2);
  });
});

describe("a drop-in's calls", () => {
  test('outlast their sandbox, until a reset of that double', () => {
    const [api, other] = [dropIn<any>(), dropIn<any>()];
    sandbox(() => [api.get(1), other.get(2)]);
    expect(callsOf(api).map(({ args }) => args)).toEqual([[1]]);
    reset(api);
    expect([callsOf(api).length, callsOf(other).length]).toEqual([0, 1]);
  });
});

describe('a record', () => {
  test('has the environments and the object of its own call, whatever came before', () => {
    class Mailer {
      send() {}
    }
    const [first, second] = [new Mailer(), new Mailer()];
    const send = patch(Mailer.prototype, 'send');
    const launch = environment('launch', () => {});
    launch.run(() => first.send());
    first.send();
    second.send();
    send.call({});
    send.call(1);
    const targets = [first, second, Mailer.prototype];
    expect(
      callsOf(send).map((call) => [targets.indexOf(call.target as any), call.environment]),
    ).toEqual([
      [0, launch],
      [0, undefined],
      [1, undefined],
      [2, undefined],
      [2, undefined],
    ]);
  });

  test('of a call with new keeps its environment', () => {
    const exports = { Mailer: class {} };
    const made: any = patch(exports, 'Mailer');
    const launch = environment('launch', () => {});
    const instances = [launch.run(() => new exports.Mailer()), new exports.Mailer()];
    expect(callsOf(made).map((call: any) => call.environment)).toEqual([launch, undefined]);
    expect(made.mock.instances.map((each: object) => instances.indexOf(each))).toEqual([0, 1]);
  });

  test('is incomplete while its call runs, in a mock property that was read before too', () => {
    const send: any = stub.fn();
    const { results } = send.mock;
    when(send).answers(() => [{ ...results[0] }, callsOf(send)[0].result]);
    const incomplete = { type: 'incomplete', value: undefined };
    const seen = send();
    expect(seen).toEqual([incomplete, incomplete]);
    expect(results[0].value).toBe(seen);
  });
});

test('by default arguments are not copied', () => {
  const [api, row] = [stub<any>(), {}];
  api.save(row);
  expect(callsOf(api.save)[0].args[0]).toBe(row);
});

test("an inner sandbox's written value ends with it, and the outer one's shows again", () => {
  const config = stub<any>({ port: 80 });
  config.port = 81;
  sandbox(() => {
    config.port = 82;
    config.port = 83;
    getter(config, 'port');
    expect(config.port).toBe(83);
  });
  expect(config.port).toBe(81);
});
