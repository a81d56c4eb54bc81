// A native mock while it has rules, and what it is left with afterwards.
import { callsOf, configure, explain, patch, sandbox, stub, when } from 'mockwright';
import { messageOf, swallow } from '../../support/helpers';
import { describe, expect, native, test } from '../../support/runner';

const named = (implementation?: (...args: any[]) => unknown): any =>
  native.fn(implementation).mockName('send');

describe('a setter of a native mock that has rules makes a rule of the sandbox', () => {
  const outcome = async (fn: () => unknown) => {
    try {
      return await fn();
    } catch (error) {
      return `threw ${error}`;
    }
  };
  test.each<[string, unknown, unknown[]]>([
    ['mockReturnValue', 1, [1, 1]],
    ['mockReturnValueOnce', 1, [1, 'rule']],
    ['mockResolvedValue', 1, [1, 1]],
    ['mockResolvedValueOnce', 1, [1, 'rule']],
    ['mockRejectedValue', 1, ['threw 1', 'threw 1']],
    ['mockRejectedValueOnce', 1, ['threw 1', 'rule']],
    ['mockImplementation', () => 1, [1, 1]],
    ['mockImplementationOnce', () => 1, [1, 'rule']],
    ['mockReturnThis', undefined, [undefined, undefined]],
    ['mockThrow', 1, ['threw 1', 'threw 1']],
    ['mockThrowOnce', 1, ['threw 1', 'rule']],
  ])('%s', async (setter, value, expected) => {
    const send = named(() => 'real');
    // Only some runners have it.
    if (!(setter in send)) send[setter] = () => send;
    await sandbox(async () => {
      when(send).returns('rule');
      expect(send[setter](value)).toBe(send);
      expect([await outcome(send), await outcome(send)]).toEqual(expected);
    });
    expect(send()).toBe('real');
  });

  test('withImplementation and getMockImplementation', () => {
    const [real, other] = [() => 'real', () => 'other'];
    const send = named(real);
    when(send).calledWith('forbidden').never();
    expect(send.getMockImplementation()).toBe(real);
    send.withImplementation(other, () => {
      expect([send(), send.getMockImplementation()]).toEqual(['other', other]);
      expect(messageOf(() => send('forbidden'))).toContain('expected never');
    });
    expect(send.getMockImplementation()).toBe(real);
  });

  test('which mockReset ends', () => {
    const send = named();
    when(send).returns('rule');
    send.mockReturnValue('setter').mockReset();
    expect(send()).toBe('rule');
  });

  test('and one that it lacks is not added', () => {
    const send = named();
    delete send.mockThrow;
    when(send);
    expect('mockThrow' in send).toBe(false);
  });

  test('and one that it inherits is inherited again afterwards', () => {
    const send = named();
    delete send.mockThrow;
    Object.setPrototypeOf(
      send,
      Object.assign(() => {}, { mockThrow: () => 'inherited' }),
    );
    sandbox(() => {
      when(send);
      expect(send.mockThrow(new Error('ours'))).toThrow('ours');
    });
    expect([send.mockThrow(), Object.hasOwn(send, 'mockThrow')]).toEqual(['inherited', false]);
  });
});

describe('the calls from before its first rule', () => {
  test('are on record with their arguments and results', () => {
    const [host, error] = [{ send: named() }, new Error('refused')];
    host.send.mockReturnValueOnce('sent').mockImplementationOnce(() => {
      throw error;
    });
    host.send.mockImplementationOnce(() =>
      callsOf(patch(host, 'send')).map((call) => ({ ...call.result })),
    );
    host.send('a');
    swallow(() => host.send('b'));
    expect(host.send('c')).toEqual([
      { type: 'return', value: 'sent' },
      { type: 'throw', value: error },
      { type: 'incomplete', value: undefined },
    ]);
    expect(callsOf(host.send).map(({ args }) => args)).toEqual([['a'], ['b'], ['c']]);
  });

  test('keep their place among the calls to a double that holds it', () => {
    const send = named();
    const mailer = stub<any>({ send });
    mailer.open();
    send('between');
    mailer.close();
    when(send);
    const members = callsOf(mailer).map(({ member }) => member);
    expect([members.length, members.includes('send')]).toEqual([3, true]);
  });

  test('count towards maxCalls', () => {
    const message = messageOf(() => {
      configure({ maxCalls: 2 });
      const send = named();
      send();
      when(send);
      send();
      send();
    });
    expect(message).toContain('maxCalls');
  });

  test('are shown when a count is not met', () => {
    const message = messageOf(() => {
      const send = named();
      send(7);
      when(send).once();
    });
    expect(message).toMatch(/send\(7\)/);
    expect(message).toMatch(/before/);
  });

  describe('outside any test', () => {
    const send = named();
    send('early');
    when(send);
    const calls = callsOf(send).map(({ args }) => args);

    test('are on record too', () => {
      expect(calls).toEqual([['early']]);
    });
  });
});

describe('a native mock that has rules', () => {
  test('is the target of a call that has no this', () => {
    const send = named();
    when(send);
    send();
    expect(callsOf(send)[0].target).toBe(send);
    expect(explain(send)).toContain('send() returned undefined');
  });

  test('with no implementation, it answers undefined until it has a rule', () => {
    const host = { send: named() };
    expect(patch(host, 'send')).toBe(host.send);
    expect([host.send(), callsOf(host.send).length]).toEqual([undefined, 1]);
  });

  test('can have more in an inner sandbox, and keeps its one record', () => {
    const send = named(() => 'real');
    sandbox(() => {
      when(send).returns('outer');
      sandbox(() => {
        when(send).returns('inner');
        expect(send()).toBe('inner');
      });
      expect(send()).toBe('outer');
    });
    expect([send(), send.mock.calls.length]).toEqual(['real', 3]);
  });

  test("is not what patch makes of a double's member", () => {
    const mailer = stub<any>();
    patch(mailer, 'send').mockReturnValue('native');
    expect(mailer.send()).toBe('native');
  });

  test('reports a call that bypassed them, though it was cleared since', () => {
    const message = messageOf(() => {
      const send = named().mockReturnValueOnce(1);
      when(send);
      send();
      send.mockClear();
    });
    expect(message).toContain(
      '1 call to send bypassed its rules, to an answer that it was given earlier, with mockReturnValueOnce(), whenCalledWith() or a similar method. ' +
        'Write that answer as a rule too: when(fn).calledWith(…).returns(value), with oneOff() for one call.',
    );
  });

  test('is reset when they end, if it was asked to be, and keeps the calls since', () => {
    const send = named().mockReturnValue('native');
    sandbox(() => {
      when(send).returns('ruled');
      send.mockReset();
      send('a', 'b');
    });
    expect([send.mock.calls, send.mock.results, send.mock.lastCall]).toEqual([
      [['a', 'b']],
      [{ type: 'return', value: 'ruled' }],
      ['a', 'b'],
    ]);
    expect(send()).toBeUndefined();
    send.mockClear();
    expect(send.mock.calls).toHaveLength(0);
  });

  test('is taken off its object by mockRestore, if it is a spy', () => {
    const now = () => 'real';
    const clock = { now };
    const spy = native.spyOn(clock, 'now');
    when(clock.now).returns('ruled');
    spy.mockRestore();
    expect(clock.now).toBe(now);
  });
});
