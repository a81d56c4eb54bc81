// How argument matchers show themselves, what they refuse, and how they find arguments by name.
import { arg, forward, mock, sandbox, stub, when } from 'mockwright';
import { messageOf } from '../../support/helpers';
import { beforeAll, describe, expect, runnerName, test } from '../../support/runner';

// Made from text, so that no compiler rewrites it.
const code = (source: string) => new Function(`return ${source}`)();

function takes(expected: unknown[], actual: unknown[], fn: any = stub.fn()) {
  when(fn).returns(false);
  when(fn)
    .calledWith(...expected)
    .returns(true);
  return fn(...actual);
}

describe('a matcher is printed as it was written', () => {
  test.each<[RegExp, () => any]>([
    [/^arg\.any\(\)$/, () => arg.any()],
    [/^arg\.containing\(.ad.\)$/, () => arg.containing('ad')],
    [/^arg\.matching\(\/a\/\)$/, () => arg.matching(/a/)],
    [/^arg\.like\(\{.*id.*7.*\}\)$/, () => arg.like({ id: 7 })],
    [/^arg\.same\(7\)$/, () => arg.same(7)],
    [/^arg\.where\(isEven\)$/, () => arg.where(code('function isEven(n) {}'))],
    [/^arg\.where\(\(n\) => n > 1\)$/, () => arg.where(code('(n) =>\n    n > 1'))],
    [/^arg\.rest\(\)$/, () => arg.rest()],
    [/^arg\.capture\(\)$/, () => arg.capture()],
    [/^arg\.named\(\{.*id.*7.*\}\)$/, () => arg.named({ id: 7 })],
  ])('%s', (text, make) => {
    expect(String(make())).toMatch(text);
    expect(make()[Symbol.for('nodejs.util.inspect.custom')]()).toMatch(text);
  });

  test("in the runner's own failures too", () => {
    expect(() => expect([1]).toEqual([arg.same(7)])).toThrow('arg.same(7)');
  });
});

describe('the whole message', () => {
  const SEVERAL =
    "stands for several arguments, so it works only directly in calledWith() and in Mockwright's own matchers, such as toHaveBeenCalledOnceWith(). Inside a value or the runner's matchers, write arg.any().";

  test.each<[string, () => unknown]>([
    [
      'arg.containing(text) needs a string, but got 1. For objects, write arg.like(…).',
      () => arg.containing(1 as any),
    ],
    [
      'arg.matching(regex) needs a RegExp, but got 1. For plain text, write arg.containing(…).',
      () => arg.matching(1 as any),
    ],
    [
      'arg.like(some) needs an object, but got 1. Give a plain value as it is.',
      () => arg.like(1 as any),
    ],
    [
      'arg.where(predicate) needs a function, but got 1. Write arg.where((value) => …).',
      () => arg.where(1 as any),
    ],
    [
      "arg.named(values) needs an object with at least one name, but got null. Write arg.named({ password: 'x' }).",
      () => arg.named(null as any),
    ],
    [`arg.rest() ${SEVERAL}`, () => expect(1).toEqual(arg.rest())],
    [`arg.named() ${SEVERAL}`, () => expect(1).toEqual(arg.named({ id: 1 }))],
    [
      'arg.named() takes parameter names from a class or a real function, and send has neither. Make the double with mock(Class), or give the arguments by position, with arg.any() for the others.',
      () => when(mock.fn('send')).calledWith(arg.named({ id: 1 })),
    ],
  ])('%s', (message, misuse) => {
    expect(messageOf(misuse)).toBe(message);
  });
});

test('arg.same says so when an equal object came in place of its own', () => {
  const message = messageOf(() => {
    const fn = mock.fn();
    when(fn).calledWith(arg.same({ id: 1 }));
    fn({ id: 1 });
  });
  expect(message).toContain('a value that is equal, but another object');
});

test('arg.rest may follow other objects and matchers, or stand alone', () => {
  const expected = [{ id: 1 }, arg.any(), arg.rest()];
  expect([
    takes(expected, [{ id: 1 }, 2, 3, 4]),
    takes(expected, [{ id: 2 }, 2]),
    takes(expected, [{ id: 1 }]),
    takes([arg.rest()], []),
  ]).toEqual([true, false, false, true]);
});

test('a call with too few arguments is told of their number, and not of each that it lacks', () => {
  const message = messageOf(() => {
    const fn = mock.fn();
    when(fn).calledWith(1, 2);
    fn(1);
  });
  expect(message).toContain('not yet called\n  expected 2 arguments, received 1\n');
});

describe('arg.named', () => {
  const doubleOf = (source: string) => stub<any>({ fn: code(source) }).fn;
  const hidden = (method: string) => `new (class { ${method}(a, b) {} m = this.#m; })().m`;

  test.each([
    ['a, b', hidden('#m')],
    ['a, b', hidden('async #m')],
    ['a, b', hidden('async  *  #m')],
    ['a, b', hidden('*#m')],
    ['a, b', hidden('async#m')],
    ['#a, b', '({ m({ "#a": a }, b) {} }).m'],
    ['a', '({ m() { return (a = super.x) => {}; } }).m()'],
    ['a', 'class { field = 1; m(z) {} static {} constructor(a) {} }'],
    ['b', 'class extends (class { constructor(a) {} }) { constructor(b) {} }'],
    ['a, b c, 0', 'function ({ a, "b c": b, 0: c, [Symbol.iterator]: d, [e]: f, ...rest }) {}'],
    ['a, b', 'function ([, a, b = 1, [c], { d } = {}, ...rest]) {}'],
    ['a', 'function (a, ...{ length }) {}'],
  ])('finds %s in %s', (names, source) => {
    const message = messageOf(() => when(doubleOf(source)).calledWith(arg.named({ other: 1 })));
    expect(message.split('has no such parameter. ')[1]).toBe(`Its parameters are: ${names}.`);
  });

  test.each(['class { m(a) {} }', 'function () {}', '(function (a) {}).bind()'])(
    'finds no name in %s',
    (source) => {
      expect(messageOf(() => when(doubleOf(source)).calledWith(arg.named({ a: 1 })))).toMatch(
        /^arg.named\(\) names .a., but .* has no such parameter. Its code shows no names: give the arguments by position.$/,
      );
    },
  );

  test.each<[string, Record<string, unknown>, unknown[], unknown[]]>([
    ['function ({ id: inner }, id) {}', { id: 1 }, [{ id: 2 }, 1], [{ id: 1 }, 2]],
    ['function ({ id: a }, { id: b }) {}', { id: 1 }, [{ id: 1 }, {}], [{}, { id: 1 }]],
    ['function ([, a = 0]) {}', { a: 1 }, [[0, 1]], [[1, 0]]],
    ['function ({ a: { b } }) {}', { b: undefined }, [null], [{ a: { b: 1 } }]],
    ['function (a, b) {}', { a: 1, b: 2 }, [1, 2, 3], [1, 3]],
  ])('reads the right place of %s', (source, named, taken, refused) => {
    const verdicts = [taken, refused].map((args) =>
      takes([arg.named(named)], args, doubleOf(source)),
    );
    expect(verdicts).toEqual([true, false]);
  });

  test("goes by the class's names, and not by those of its forward target", () => {
    const auth = forward(mock<any>(code('class { login(user) {} }')), code('{ login(name) {} }'));
    expect(takes([arg.named({ user: 1 })], [1], auth.login)).toBe(true);
  });
});

describe('a captor', () => {
  test('gives a list of its own each time, whose end is last', () => {
    const [fn, id] = [stub.fn(), arg.capture()];
    when(fn).calledWith(id);
    for (const each of [1, 2, 3]) fn(each);
    id.values.length = 0;
    expect([id.values, id.last]).toEqual([[1, 2, 3], 3]);
  });

  test("keeps what the runner's matcher shows it, after a rule has compared other values", () => {
    const id = arg.capture();
    takes([{ id: 1 }], [{ id: 1 }]);
    expect({ id: 2 }).toEqual({ id });
    expect(id.values).toEqual([2]);
  });

  test('keeps nothing of a call that a predicate makes and another rule takes', () => {
    const [outer, inner, id] = [stub.fn(), stub.fn(), arg.capture()];
    when(inner).calledWith(id, 'never given');
    when(outer).calledWith(arg.where(() => !inner(1, 'other')));
    outer(2);
    expect(id.values).toEqual([]);
  });

  test('keeps an argument that comes after a predicate with a call of its own', () => {
    const [outer, inner, id] = [stub.fn(), stub.fn(), arg.capture()];
    when(inner).calledWith(arg.any());
    const asksInner = arg.where(() => !inner(0));
    when(outer).calledWith(asksInner, id, 'yes');
    outer(0, 1, 'no');
    outer(0, 2, 'yes');
    expect(id.values).toEqual([2]);
  });

  describe('that is made in a test', () => {
    let id: any;
    test.each([1, 2])('keeps its values from test to test (%d)', (turn) => {
      id ??= arg.capture();
      takes([id], [turn]);
      expect(id.values).toEqual([1, 2].slice(0, turn));
    });
  });

  describe('that is made for the file', () => {
    const id = arg.capture();
    let seenInHook: unknown;
    beforeAll(() => {
      takes([id], ['hook']);
      sandbox(() => takes([id], ['sandbox']));
      seenInHook = id.values;
    });

    test("keeps the values of the file's own code apart from each test's", () => {
      takes([id], [1]);
      sandbox(() => takes([id], [2]));
      expect(id.values).toEqual([1, 2]);
      // Under node:test, a sandbox in a hook may be a test of its own.
      if (runnerName !== 'node') expect(seenInHook).toEqual(['hook', 'sandbox']);
    });
  });
});
