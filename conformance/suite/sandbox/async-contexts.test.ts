// Which sandbox gets the work that outlives its own, or that runs in no test's async context.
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
import { context } from '../../support/context';
import { barrier, messageOf, swallow } from '../../support/helpers';
import { afterAll, beforeAll, describe, expect, test } from '../../support/runner';

const nowhere = context();

describe('work that outlives its sandbox', () => {
  test('belongs to the nearest open one around it', () => {
    const send = stub.fn();
    sandbox(() => {
      const inEnded = sandbox(() => sandbox(context));
      inEnded(() => when(send).returns('outer'));
      expect([inEnded(send), callsOf(send).length]).toEqual(['outer', 1]);
    });
    expect([callsOf(send).length, send()]).toEqual([0, undefined]);
  });

  test('is not late while its test runs', () => {
    configure({ lateCalls: 'fail' });
    const send = stub.fn();
    when(send).returns('test');
    expect(sandbox(context)(send)).toBe('test');
  });

  test('does not have the environment that it ran in on record', () => {
    const send = stub.fn();
    const launch = environment('launch', () => {});
    launch.run(context)(send);
    expect(callsOf(send)[0].environment).toBeUndefined();
  });

  test('is not verified a second time when it ends', async () => {
    const gate = barrier(2);
    let inner: Promise<unknown> | undefined;
    const message = messageOf(() => {
      inner = sandbox(async () => {
        when(mock.fn('send')).once();
        await gate();
        return 'done';
      });
    });
    void gate();
    expect([message, await inner]).toEqual([expect.stringContaining('send was expected'), 'done']);
  });
});

test('sandboxes that are left open side by side are undone newest first', () => {
  const message = messageOf(() => {
    for (const name of ['first', 'second']) {
      void sandbox(() => {
        const host = { [name]: () => {} };
        patch(host, name);
        Object.freeze(host);
        return new Promise(() => {});
      });
    }
  });
  expect(message).toMatch(/1\) .*object.second could not be[^]*2\) .*object.first could not be/);
});

describe('with no context', () => {
  describe('and no running test', () => {
    const clock = { now: () => 'real' };
    let answer: unknown;
    beforeAll(() => {
      nowhere(() => when(patch(clock, 'now')).returns('file'));
      answer = nowhere(() => clock.now());
    });

    test("a patch, a rule and a call are the file's", () => {
      expect([answer, clock.now(), callsOf(clock.now).length]).toEqual(['file', 'file', 1]);
    });
  });

  test('an environment can be run', () => {
    const send = stub.fn();
    const launch = environment('launch', () => void when(send).returns('launch'));
    expect(nowhere(() => launch.run(send))).toBe('launch');
  });

  test("a rule and a call are the only running test's", () => {
    const send = mock.fn();
    nowhere(() => when(send).returns('ruled').once());
    expect(() => verify()).toThrow('was expected once');
    expect([nowhere(send), callsOf(send).length]).toEqual(['ruled', 1]);
  });
});

describe('a call from a test that has ended', () => {
  let mailer: any;
  beforeAll(() => void (mailer = mock('Mailer')));
  const launch = environment('launch', () => void when(mailer.send).returns('launch'));
  const kept: Record<string, ReturnType<typeof context>> = {};

  test('(which keeps its contexts)', () => {
    kept.test = context();
    kept.nested = sandbox(context);
    expect(callsOf(mailer)).toEqual([]);
  });

  test.each(['test', 'nested'])('counts for the running test: from its %s context', (from) => {
    when(mailer.send).returns('running').once();
    expect(kept[from](mailer.send)).toBe('running');
  });

  test('meets the environment that the running test has entered', () => {
    launch.enter();
    expect(kept.test(mailer.send)).toBe('launch');
  });

  test.each([false, true])('is named if it fails (in an environment: %s)', (isEntered) => {
    if (isEntered) launch.enter();
    swallow(() => kept.nested(mailer.remove));
    expect(() => verify()).toThrow(/\(which keeps its contexts\)/);
  });

  let report = '';
  describe("with lateCalls: 'fail'", () => {
    test('counts for no test', () => {
      configure({ lateCalls: 'fail' });
      when(mailer.send).never();
      kept.test(() => void mailer.send(1));
      launch.enter();
      kept.nested(() => void mailer.send(2));
      expect(callsOf(mailer)).toEqual([]);
    });

    // The failure is the file's, so only a hook of the file can claim it.
    afterAll(() => {
      try {
        verify();
      } catch (error) {
        report = (error as Error).message;
      }
    });
  });

  describe('and then', () => {
    test('fails the file, with the name of its test', () => {
      expect(report).toMatch(
        /^2 expectations failed.\n\n1\) Mailer.send\(1\) .*contexts\)., after that test had ended.*\n2\) Mailer.send\(2\) .*end\.$/,
      );
    });
  });
});
