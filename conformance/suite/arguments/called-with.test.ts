import {
  arg,
  callsOf,
  configure,
  forward,
  mock,
  partial,
  patch,
  sandbox,
  stub,
  UsageError,
  when,
} from 'mockwright';
import { errorOf, messageOf, swallow } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

function takes(expected: unknown[], actual: unknown[]) {
  const fn = stub.fn();
  when(fn)
    .calledWith(...expected)
    .returns(true);
  return fn(...actual) === true;
}

describe('calledWith', () => {
  class Point {
    x = 1;
  }
  const values = [
    0,
    -0,
    NaN,
    '0',
    null,
    undefined,
    1n,
    [],
    [undefined],
    {},
    { a: undefined },
    { x: 1 },
    new Point(),
    new Set([1]),
    new Set([2]),
    new Map([[1, 2]]),
    new Date(0),
    new Date(1),
    /a/,
    new Error('a'),
    new Error('b'),
    mock(),
    mock(),
    () => 1,
  ];

  test("agrees with the runner's toHaveBeenCalledWith on every pair of values", () => {
    for (const actual of values) {
      const fn = stub.fn();
      fn(actual);
      const byRunner = values.map((expected) => {
        try {
          expect(fn).toHaveBeenCalledWith(expected);
          return true;
        } catch {
          return false;
        }
      });
      expect(values.map((expected) => takes([expected], [actual]))).toEqual(byRunner);
    }
  });

  test('arity is exact', () => {
    expect([
      takes([1], [1, undefined]),
      takes([1, undefined], [1]),
      takes([], [1]),
      takes([], []),
    ]).toEqual([false, false, false, true]);
  });

  test("the runner's asymmetric matchers work at any depth", () => {
    const expected = [{ user: { id: expect.any(Number) } }];
    expect([
      takes(expected, [{ user: { id: 1 } }]),
      takes(expected, [{ user: { id: '1' } }]),
    ]).toEqual([true, false]);
  });
});

describe('arg', () => {
  const reference = { id: 1 };
  const global = /^a/g;

  test.each<[string, unknown, unknown[], unknown[]]>([
    ['any', arg.any(), [1, undefined, null], []],
    ['containing', arg.containing('ad'), ['Nadia'], ['Ada', ['ad'], undefined]],
    ['matching', arg.matching(global), ['ab', 'ab'], ['ba', ['a']]],
    [
      'like',
      arg.like({ a: { b: 1 }, c: [1] }),
      [{ a: { b: 1, x: 2 }, c: [1], y: 3 }],
      [{ a: { b: 2 }, c: [1] }, { a: { b: 1 }, c: [1, 2] }, null, 'a'],
    ],
    ['like nothing', arg.like({}), [{ a: 1 }], [1, undefined]],
    ['same', arg.same(reference), [reference], [{ id: 1 }]],
    ['where', arg.where((n: number) => n > 1), [2], [1]],
    ['capture', arg.capture(), [1, undefined], []],
  ])("%s, in rules, nested, and in the runner's matchers", (_, matcher, accepted, refused) => {
    for (const value of accepted) {
      expect([takes([matcher], [value]), takes([{ a: [matcher] }], [{ a: [value] }])]).toEqual([
        true,
        true,
      ]);
      expect(value).toEqual(matcher);
    }
    for (const value of refused) {
      expect([takes([matcher], [value]), takes([{ a: [matcher] }], [{ a: [value] }])]).toEqual([
        false,
        false,
      ]);
      expect([value]).not.toEqual([matcher]);
    }
    expect(takes([matcher], [])).toBe(false);
  });

  test('a matcher is asked about a field that is undefined or missing', () => {
    const actuals = [{ id: 1, note: undefined }, { id: 1 }, { id: 2 }];
    expect(actuals.map((actual) => takes([{ id: 1, note: arg.any() }], [actual]))).toEqual([
      true,
      true,
      false,
    ]);
    expect(takes([{ id: 1, note: arg.containing('') }], [{ id: 1 }])).toBe(false);
  });

  test('rest takes any further arguments', () => {
    expect([[1], [1, 2, 3], [2, 2], []].map((actual) => takes([1, arg.rest()], actual))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test('capture holds the arguments of the calls that its rule took, and no others', () => {
    const fn = stub.fn();
    const [id, tag] = [arg.capture(), arg.capture()];
    expect(id.last).toBeUndefined();
    when(fn).calledWith(id, { tag }, 'yes');
    when(fn).calledWith('taken by another', arg.rest());
    fn(1, { tag: 'a' }, 'yes');
    fn(2, { tag: 'b' }, 'no');
    fn('taken by another', { tag: 'c' }, 'yes');
    fn(3, { tag: 'd' }, 'yes');
    expect(fn).toHaveBeenCalledWith(id, { tag }, 'no');
    expect([id.values, id.last, tag.values]).toEqual([[1, 3], 3, ['a', 'd']]);
  });

  test('capture takes nothing from a call that fails', () => {
    const id = arg.capture();
    errorOf(() => {
      const fn = mock.fn();
      when(fn).calledWith(id, 'yes');
      fn(1, 'no');
    });
    expect(id.values).toEqual([]);
  });

  test('capture works in matchers', () => {
    const fn = stub.fn();
    fn(1, 'a');
    fn(2, 'b');
    const [ours, theirs] = [arg.capture(), arg.capture()];
    expect(fn).toHaveBeenCalledTimesWith(1, ours, 'a');
    expect(fn).toHaveBeenLastCalledWith(theirs, 'b');
    expect([ours.values, theirs.last]).toEqual([[1], 2]);
  });

  const [shared, sharedId] = [mock.fn(), arg.capture()];
  when(shared).calledWith(sharedId);
  test.each([1, 2])("the captor of a file's rule starts anew in each test (%d)", (id) => {
    expect(sharedId.values).toEqual([]);
    shared(id);
    expect(sharedId.values).toEqual([id]);
  });

  const fileCaptor = arg.capture();
  test.each([1, 2])("so does the file's captor in a test's rule (%d)", (id) => {
    const fn = mock.fn();
    when(fn).calledWith(fileCaptor);
    fn(id);
    expect(fileCaptor.values).toEqual([id]);
  });

  test('a predicate that throws fails the test, and does not slip past never', () => {
    const message = messageOf(() => {
      const fn = mock.fn();
      when(fn);
      when(fn)
        .calledWith(arg.where((user: any) => user.isAdmin))
        .never();
      swallow(() => fn(null));
    });
    expect(message).toContain(
      'fn(null) could not be compared with its rules: that threw TypeError',
    );
    expect(messageOf(() => takes([arg.where((async () => false) as any)], [1]))).toContain(
      'returned a promise',
    );
  });

  test.each<[RegExp, () => unknown]>([
    [/must be the last/, () => takes([arg.rest(), 1], [])],
    [/stands alone/, () => takes([1, arg.named({ a: 1 })], [])],
    [/stands for several arguments/, () => expect([1]).toEqual([arg.rest()])],
    [/needs a string/, () => arg.containing({} as any)],
    [/needs a RegExp/, () => arg.matching('a' as any)],
    [/needs an object/, () => arg.like(1 as any)],
    [/needs a function/, () => arg.where(1 as any)],
    [/at least one name/, () => arg.named({})],
  ])('bad input: %s', (message, misuse) => {
    expect(errorOf(misuse)).toBeInstanceOf(UsageError);
    expect(messageOf(misuse)).toMatch(message);
  });
});

describe('arg.named', () => {
  // Made from text, so that no compiler rewrites the parameter lists.
  const code = (source: string) => new Function(`return ${source}`)();

  test.each([
    ['function (user, password) {}', { password: 'x' }, ['u', 'x']],
    [
      '(a = f(1, ")"), /* skipped, */ b = /[,)]/, c = `${{ a: 1 }},`) => {}',
      { c: 'x' },
      [1, 2, 'x'],
    ],
    ['async password => {}', { password: 'x' }, ['x']],
    ['({ async *[`a(b`](user, // one, two\n password) {} })["a(b"]', { password: 'x' }, ['u', 'x']],
    ['new (class { #a; m(a = this.#a, b = super.b) {} })().m', { b: 'x' }, [1, 'x']],
    ['function (first, ...others) {}', { others: ['x', 'y'] }, [1, 'x', 'y']],
    [
      'function ({ host, auth: { user: u } = {} }, [left]) {}',
      { user: 'x', left: 'y' },
      [{ auth: { user: 'x' } }, ['y']],
    ],
    ['function ({ id }, id2, ...[z]) {}', { id: arg.any(), id2: 'x' }, [undefined, 'x']],
    ['class extends (class { m(z) {} constructor(host, port) {} }) {}', { port: 'x' }, ['h', 'x']],
  ])('reads %s', (source, named, args) => {
    const double = stub<any>({ fn: code(source) });
    when(double.fn).returns(false);
    when(double.fn).calledWith(arg.named(named)).returns(true);
    expect([double.fn(...args), double.fn('other', 'values')]).toEqual([true, false]);
  });

  class Auth {
    login(user: string, password: string) {
      return user + password;
    }
  }

  test('takes names from a class, a partial, a forward target and a patch', () => {
    const real = new Auth();
    patch(real, 'login');
    for (const auth of [mock(Auth), partial(Auth), forward(mock<Auth>(), new Auth()), real]) {
      when(auth.login)
        .calledWith(arg.named({ password: 'x' }))
        .returns('in');
      expect(auth.login('Ada', 'x')).toBe('in');
      expect(auth.login).toHaveBeenCalledOnceWith(arg.named({ user: 'Ada' }));
      expect(messageOf(() => auth.login('Ada', 'y'))).toContain(
        'argument password: expected "x", received "y"',
      );
    }
  });

  test('a name that is not found is a UsageError', () => {
    expect(() => when(mock(Auth).login).calledWith(arg.named({ pasword: 'x' }))).toThrow(
      /no such parameter.*user, password/,
    );
    expect(() => when(mock<Auth>().login).calledWith(arg.named({ user: 'x' }))).toThrow(
      /mock\(Class\)/,
    );
    expect(() => when(mock(Map).get).calledWith(arg.named({ key: 'x' }))).toThrow(/shows no names/);
  });
});

describe('copyArguments', () => {
  function recorded(value: unknown, mutate: () => unknown) {
    configure({ copyArguments: true });
    const fn = stub.fn();
    fn(value);
    mutate();
    return callsOf(fn)[0].args[0];
  }

  test('is off by default', () => {
    const [fn, list] = [stub.fn(), [1]];
    fn(list);
    expect(callsOf(fn)[0].args[0]).toBe(list);
  });

  test('records each kind of value as it was', () => {
    class Cart {
      items = ['a'];
    }
    const make = () => ({
      map: new Map([['k', { n: 1 }]]),
      set: new Set([1]),
      date: new Date(5),
      buffer: Buffer.from('ab'),
      floats: new Float64Array([1.5]),
      bytes: new Uint8Array([1]).buffer,
      view: new DataView(new ArrayBuffer(1)),
      cart: new Cart(),
      bare: Object.create(null),
    });
    const live = make();
    const copy = recorded(live, () => {
      live.map.get('k')!.n++;
      live.set.clear();
      live.date.setTime(6);
      live.buffer[0] = live.floats[0] = new Uint8Array(live.bytes)[0] = live.bare.a = 9;
      live.view.setInt8(0, 9);
      live.cart.items.pop();
    });
    expect(copy).toStrictEqual(make());
    expect([copy.view.getInt8(0), new Uint8Array(copy.bytes)[0], copy.buffer.toString()]).toEqual([
      0,
      1,
      'ab',
    ]);
  });

  test('takes cycles and great depth, and runs no getter', () => {
    const root: any = {
      get trap() {
        throw new Error('read');
      },
    };
    root.self = root;
    for (let node = root, depth = 0; depth < 20_000; depth++) node = node.next = {};
    const copy = recorded(root, () => delete root.next);
    expect([copy === root, copy.self === copy, 'next' in copy.next]).toEqual([false, true, true]);
  });

  test('functions, doubles and objects with hidden state keep their identity', () => {
    class Secret {
      #value = 1;
      read() {
        return this.#value;
      }
    }
    const kept = [
      () => 1,
      mock(),
      partial(class {}),
      new Secret(),
      Promise.resolve(),
      new WeakMap(),
      new URL('http://a.example'),
    ];
    expect(
      recorded(kept, () => {}).map((value: unknown, index: number) => value === kept[index]),
    ).toEqual(kept.map(() => true));
  });

  test('arg.same still works, answers get the live value, and captors the copy', () => {
    configure({ copyArguments: true });
    const [fn, list, captor] = [mock.fn(), [1], arg.capture()];
    when(fn)
      .calledWith(arg.same(list), captor)
      .answers((live) => live.push(2));
    sandbox(() => {
      fn(list, list);
      expect(fn).toHaveBeenCalledWith(arg.same(list), [1]);
      expect(fn).not.toHaveBeenCalledWith(arg.same([1]), [1]);
    });
    expect([list, captor.last]).toEqual([[1, 2], [1]]);
  });
});

test("a mock function called by a predicate does not feed the outer rule's captor", () => {
  const [outer, inner, captor] = [mock.fn(), mock.fn(), arg.capture()];
  when(inner).calledWith(arg.any()).returns(true);
  when(outer).calledWith(
    captor,
    arg.where((value) => inner(value)),
  );
  outer(1, 2);
  expect(captor.values).toEqual([1]);
});
