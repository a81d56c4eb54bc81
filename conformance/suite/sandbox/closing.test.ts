// What ends with a sandbox or an environment, in which order, and what is handed on.
import {
  arg,
  configure,
  environment,
  getter,
  mock,
  patch,
  sandbox,
  stub,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, swallow } from '../../support/helpers';
import { beforeAll, beforeEach, describe, expect, test } from '../../support/runner';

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

describe('state ends with its test', () => {
  const config = stub<any>('Config', { port: 80 });
  test.each([1, 2])('a shared double that was frozen (%d)', () => {
    expect(config.port).toBe(80);
    config.port = 1;
    Object.freeze(config);
    expect([Reflect.set(config, 'port', 2), config.port, Object.isFrozen(config)]).toEqual([
      false,
      1,
      true,
    ]);
  });

  test('a sealed double takes writes, but no new key', () => {
    const sealed = Object.seal(stub<any>({ port: 80 }));
    sealed.port = 1;
    expect([
      sealed.port,
      Reflect.set(sealed, 'host', 'h'),
      Reflect.deleteProperty(sealed, 'port'),
    ]).toEqual([1, false, false]);
  });

  const [save, saved] = [mock.fn('save'), arg.capture()];
  beforeAll(() => {
    when(save).calledWith(saved);
    save('warm-up');
  });
  test("the file's captor, in a test that makes no call", () => {
    expect([saved.values, saved.last]).toEqual([[], undefined]);
  });
});
