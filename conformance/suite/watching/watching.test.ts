import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  arg,
  callsOf,
  environment,
  explain,
  getter,
  logCalls,
  mock,
  onCall,
  onCreate,
  partial,
  patch,
  sandbox,
  stub,
  untilCalled,
  UsageError,
  VerificationError,
  verify,
  when,
} from 'mockwright';
import { errorOf, messageOf, sleep, swallow, type Api } from '../../support/helpers';
import { afterAll, describe, expect, native, test } from '../../support/runner';

class Cart {
  constructor(readonly owner: string) {}
  get size() {
    return 0;
  }
  add(item: string) {
    return item.length;
  }
  clear() {}
}

test('callsOf gives each call, across members, in order', () => {
  const api = mock<Api>('Api');
  const [promise, error] = [Promise.resolve(1), new Error('no')];
  when(api.fetch).returns(promise);
  when(api.remove).throws(error);
  void api.fetch('/a');
  swallow(() => api.remove(1));
  void api.fetch('/b');
  expect(callsOf(api).map(({ args }) => args[0])).toEqual(['/a', 1, '/b']);
  expect(callsOf(api.remove)).toStrictEqual([
    {
      target: api,
      name: 'Api',
      member: 'remove',
      args: [1],
      result: { type: 'throw', value: error },
      environment: undefined,
    },
  ]);
  expect(callsOf(api.fetch)[0].result.value).toBe(promise);
  expect(() => callsOf({})).toThrow(UsageError);
});

describe('onCall', () => {
  test('hears all calls, or those of a double or mock function, until it is stopped', () => {
    const [a, b, heard] = [stub<Api>('A'), stub<Api>('B'), [] as string[]];
    const stop = onCall((call) => heard.push(`all ${call.name}`));
    onCall(a, (call) => heard.push(`double ${call.result.type}`));
    onCall(a.get, () => heard.push('function'));
    a.get();
    b.get();
    stop();
    a.remove(1);
    expect(heard).toEqual(['all A', 'double return', 'function', 'all B', 'double return']);
  });

  test('is inherited, and ends with its sandbox', () => {
    const [fn, heard] = [stub.fn(), [] as string[]];
    onCall(() => heard.push('outer'));
    sandbox(() => {
      onCall(() => heard.push('inner'));
      fn();
    });
    fn();
    expect(heard).toEqual(['outer', 'inner', 'outer']);
  });

  test('does not hear its own calls', () => {
    const [fn, log] = [stub.fn(), stub.fn()];
    onCall((call) => log(call.args));
    fn(1);
    expect(log).toHaveBeenCalledOnceWith([1]);
  });

  test('one that throws fails the test, and the others still hear', () => {
    const [fn, heard] = [stub.fn(), [] as string[]];
    onCall(() => {
      throw new Error('listener');
    });
    onCall(() => heard.push('second'));
    expect(fn).toThrow('listener');
    expect(heard).toEqual(['second']);
    expect(() => verify()).toThrow('A listener to the calls of fn threw Error: listener');
  });

  test('bad input', () => {
    expect(() => onCall(stub.fn())).toThrow(/no listener/);
    expect(() => onCall(stub(), 1 as any)).toThrow(UsageError);
    expect(() => onCall({}, () => {})).toThrow(UsageError);
    expect(() => onCreate(1 as any)).toThrow(UsageError);
  });
});

test('onCreate hears each new double before its maker does, and may give it rules', () => {
  const heard: unknown[] = [];
  const stop = onCreate(({ target, name, args }) => {
    heard.push([name, args]);
    if (target instanceof Cart) when(target.add).returns(-1);
    stub('made by the listener');
  });
  expect([partial(Cart, 'Ada').add('tea'), mock(Cart).add('tea')]).toEqual([-1, -1]);
  mock.fn('notify');
  void stub.deep<any>('Db').user.find;
  stop();
  mock('unheard');
  expect(heard).toEqual([
    ['Cart', ['Ada']],
    ['Cart', []],
    ['notify', []],
    ['Db', []],
  ]);
});

describe('logCalls', () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'mockwright-'));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const read = (path: string) =>
    fs
      .readFileSync(path, 'utf8')
      .split(/[\n\r\u0085\u2028\u2029]/)
      .slice(0, -1)
      .map((line) => JSON.parse(line));

  test('writes the stored format', () => {
    const path = join(folder, 'format.jsonl');
    fs.writeFileSync(path, '{"earlier":true}\n');
    const api = mock<Api>('Api');
    when(api.get).returns({ ok: true });
    when(api.remove).throws(new RangeError('no'));
    const cyclic: any = { id: 1n };
    cyclic.self = cyclic;
    const stop = logCalls(path);
    api.get(
      'a\nb\r\u2028\u0085c',
      cyclic,
      api,
      new Map([[1, new Set([2])]]),
      new Date(0),
      undefined,
      NaN,
    );
    swallow(() => api.remove(1));
    stop();
    api.get();
    const test = 'logCalls > writes the stored format';
    expect(read(path)).toEqual([
      { earlier: true },
      {
        name: 'Api',
        member: 'get',
        args: [
          'a\nb\r\u2028\u0085c',
          { id: '1n', self: '[Circular]' },
          '[mock Api]',
          [[1, [2]]],
          '1970-01-01T00:00:00.000Z',
          null,
          'NaN',
        ],
        result: { type: 'return', value: { ok: true } },
        test,
      },
      {
        name: 'Api',
        member: 'remove',
        args: [1],
        result: { type: 'throw', value: '[RangeError: no]' },
        test,
      },
    ]);
  });

  test('works while the file system is patched, and with any argument', () => {
    const path = join(folder, 'patched.jsonl');
    sandbox(() => {
      logCalls(path);
      for (const key of ['appendFileSync', 'writeFileSync', 'openSync'] as const)
        when(patch(fs, key)).never();
      stub.fn()(expect.any(Number), expect.objectContaining({ a: 1n }), {
        toJSON: () => {
          throw new Error();
        },
      });
    });
    expect(read(path)).toHaveLength(1);
  });

  test('a path that cannot be written is refused at once', () => {
    for (const path of [join(folder, 'missing/calls.jsonl'), folder]) {
      expect(() => logCalls(path)).toThrow(/cannot write to .*folder that exists/);
    }
    expect(() => logCalls(undefined as any)).toThrow(UsageError);
  });
});

describe('untilCalled', () => {
  test('resolves with a past call', async () => {
    const fn = stub.fn();
    fn('past');
    expect((await untilCalled(fn)).args).toEqual(['past']);
  });

  test('resolves with the nth matching call, past or coming', async () => {
    const fn = stub.fn();
    when(fn).answers((_, id) => id);
    fn('a', 1);
    void sleep().then(() => [fn('b', 2), fn('a', 3), fn('a', 4)]);
    expect((await untilCalled(fn, { times: 2, with: ['a', arg.any()] })).result).toEqual({
      type: 'return',
      value: 3,
    });
  });

  test('rejects on the real clock, under fake timers too, and lists the calls that came', async () => {
    native.useFakeTimers();
    const fn = stub.fn('send');
    fn('b');
    const error: any = await untilCalled(fn, { with: ['a'], timeout: 5 }).catch((caught) => caught);
    native.useRealTimers();
    expect(error).toBeInstanceOf(VerificationError);
    expect(error.message).toMatch(
      /^send\("a"\) was not called within 5 ms \(suite\/watching\/watching.test.ts:\d+\).\nThe calls that came:\n {2}1. send\("b"\)$/,
    );
  });

  test('a wait that is not awaited fails its test, and its timer ends', async () => {
    let outcome = 'pending';
    const message = messageOf(() => {
      untilCalled(stub.fn('send'), { timeout: 1 }).catch(() => (outcome = 'rejected'));
      verify();
    });
    await sleep(10);
    expect([message, outcome]).toEqual([
      expect.stringContaining('send was not called before the test ended'),
      'pending',
    ]);
  });

  test('waits for a native mock', async () => {
    const fn = native.fn();
    fn(1);
    void sleep().then(() => fn(2));
    expect((await untilCalled(fn, { times: 2 })).args).toEqual([2]);
  });

  test.each<any>([{ times: 0 }, { timeout: -1 }, { with: 'a' }, { args: [] }])(
    'bad input: %j',
    (options) => {
      expect(errorOf(() => untilCalled(stub.fn(), options))).toBeInstanceOf(UsageError);
    },
  );
});

test('explain outlines a double', () => {
  const cart = mock(Cart, { owner: 'Ada' });
  when(cart.add).calledWith('tea').returns(3).timeout(50).once();
  environment('sale', () => void when(getter(cart, 'size')).returns(1)).enter();
  cart.add('tea');
  expect(explain(cart).replace(/suite\/watching\/watching.test.ts:\d+/g, 'HERE')).toBe(
    [
      'class Cart { // mock',
      '  owner = "Ada"',
      '  get size follows its rules; any other call fails',
      '    rule (HERE, in environment "sale"): Cart.size, not yet called → returns(1)',
      '  add(…) follows its rules; any other call fails',
      '    rule (HERE): Cart.add("tea"), once, called once → returns(3).timeout(50)',
      '    1 call:',
      '      Cart.add("tea") returned 3',
      '  clear(…) has no rules; a call fails',
      '}',
    ].join('\n'),
  );
  expect(explain(partial(Cart, 'Ada').add)).toBe(
    'Cart.add(…) has no rules; a call runs the real code',
  );
  expect(explain(stub.fn('log'))).toBe('log(…) has no rules; a call returns undefined');
});
