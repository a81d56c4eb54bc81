// Built-ins that keep their content out of their fields.
import { arg, mock, sandbox, stub, when } from 'mockwright';
import { dropTester, messageOf } from '../../support/helpers';
import { describe, expect, runnerName, test } from '../../support/runner';

const site = 'https://shop.invalid';
const form = (value: string) => {
  const data = new FormData();
  data.append('item', value);
  return data;
};

const KINDS = (
  [
    ['ArrayBuffer', (n) => Uint8Array.of(n).buffer],
    ['DataView', (n) => new DataView(Uint8Array.of(9, n).buffer, 1)],
    ['RegExp', (n) => new RegExp(`a${n}`)],
    ['URL', (n) => new URL(`${site}/${n}`)],
    ['URLSearchParams', (n) => new URLSearchParams({ page: `${n}` })],
    ['Headers', (n) => new Headers({ page: `${n}` })],
    ['FormData', (n) => form(`${n}`)],
    ['Blob', (n) => new Blob(['a'.repeat(n)])],
    ['File', (n) => new File(['a'], `${n}.txt`)],
    ['Request', (n) => new Request(site, { headers: { page: `${n}` } })],
    ['Response', (n) => new Response(null, { status: 200 + n })],
  ] as [string, (n: number) => object][]
).filter(([name]) => name in globalThis);

function accepts(expected: unknown, actual: unknown) {
  const fn = stub.fn();
  when(fn).calledWith(expected).returns(true);
  return fn(actual) === true;
}

describe.each(KINDS)('%s', (_, make) => {
  test.each<[string, (value: object) => unknown, (value: object) => unknown]>([
    ['as an argument', (value) => value, (value) => value],
    ['at depth', (value) => ({ list: [value] }), (value) => ({ list: [value] })],
    ['in arg.like', (value) => arg.like({ value }), (value) => ({ value, more: 1 })],
  ])('is compared by its content %s', (_, expected, actual) => {
    const others = [make(1), make(2), {}];
    expect(others.map((other) => accepts(expected(make(1)), actual(other)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('is compared so by our matchers', () => {
    const fn = stub.fn();
    fn(make(1));
    expect(fn).toHaveBeenCalledOnceWith(make(1));
    if (runnerName !== 'node') expect(fn).not.toHaveBeenCalledOnceWith(make(2));
  });

  test('is printed so that two can be told apart', () => {
    const [one, two] = [1, 2].map((n) => messageOf(() => mock.fn()(make(n))));
    expect(one).not.toBe(two);
    expect(one).not.toContain('Symbol(');
  });
});

if ('Request' in globalThis) {
  test('a request with a body matches only itself, and the failure says to use arg.like', () => {
    const post = () => new Request(site, { method: 'POST', body: 'tea' });
    const request = post();
    expect([request, post()].map((other) => accepts(request, other))).toEqual([true, false]);
    expect(accepts(arg.like({ method: 'POST' }), request)).toBe(true);
    const fn = mock.fn();
    when(fn).calledWith(request);
    expect(messageOf(() => fn(post()))).toContain('write arg.like');
  });
}

if (runnerName !== 'node') {
  test("the user's equality tester comes first", () => {
    expect.addEqualityTesters([
      (a, b) => (a instanceof URL && b instanceof URL ? a.host === b.host : undefined),
    ]);
    try {
      expect(accepts(new URL(`${site}/1`), new URL(`${site}/2`))).toBe(true);
    } finally {
      dropTester();
    }
  });
}

test('a matcher that was not called is refused', () => {
  expect(() => sandbox(() => when(stub.fn()).calledWith(arg.any))).toThrow('Write arg.any()');
});
