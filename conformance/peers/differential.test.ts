// Plays random programs on the runner's peer, which the harness stages as ./peer, and on the drop-in.
import fc from 'fast-check';
import * as ours from 'mockwright/extended';
import { seedFrom } from '../support/helpers';
import { play, stepsOf } from '../support/programs';
import { expect, native, runnerName, test } from '../support/runner';
import * as peer from './peer';

const SAME = [{ id: 1 }, { id: 2, tags: ['a'] }];
const OTHERS = ['clearDouble', 'resetDouble', 'resetFunction', 'read', 'write'];

function stageFor(library: any, hasFallback: boolean) {
  const { mock, mockDeep, mockFn, mockClear, mockReset } = library;
  const options = hasFallback ? { fallbackMockImplementation: () => 'fallback' } : undefined;
  const inner = mock({}, options);
  const values = {
    port: 80,
    nested: { list: [{ id: 1 }], at: new Date(5) },
    inner,
    real: () => 'real',
  };
  const flat = mock(values, options);
  const deep = options ? mockDeep(options) : mockDeep();
  const alone = mockFn();
  const places = [
    () => flat.get,
    () => flat.nested.save,
    () => flat.inner.send,
    () => deep.user.find,
    () => alone,
  ];
  return {
    native,
    functionAt: (place: number) => places[place](),
    argument(code: number, isExpected: boolean) {
      if (code < 2) return code;
      if (code < 4) return SAME[code - 2];
      // A difference that the manual names: the Vitest peer compares objects by identity alone.
      if (code === 4) return isExpected && runnerName === 'vitest' ? 'text' : { id: 3 };
      return isExpected
        ? [library.any(), library.anyNumber()][code - 5]
        : [undefined, 'text'][code - 5];
    },
    other({ action, place }: any) {
      // A difference that the manual names: the Vitest peer does not reach into a nested value.
      const all = [flat, deep, alone, inner, flat.nested.save][place];
      const sweep = (fn: any) =>
        [all, ...(all === flat ? [flat.nested.save] : [])].forEach((each) => fn(each));
      if (action === 'clearDouble') return sweep(mockClear);
      if (action === 'resetDouble') return sweep(mockReset);
      if (action === 'resetFunction') return void mockReset(flat.get);
      if (action === 'write') return void (flat.port = deep.user.limit = place);
      const { port, nested, real, missing, then } = flat;
      return [
        port,
        nested.list[0].id,
        nested.at.getTime(),
        real(),
        typeof missing,
        then,
        typeof deep.user.limit,
      ];
    },
  };
}

// A difference that the manual names: a fallback answers whatever nothing else does, where the peers lose it to a
// reset or to mockImplementation(undefined).
const losesFallback = ({ action }: any) => /reset|restore|silence/i.test(action);

test.each([false, true])(
  'the drop-in does what the peer does (with a fallback: %s)',
  async (hasFallback) => {
    const offered = (method: string) => method in (peer as any).mockFn();
    const seen = new Set<unknown>();
    await fc.assert(
      fc.asyncProperty(stepsOf(offered, ...OTHERS), fc.nat(4), async (all, focus) => {
        // Most steps go to one function, so that they meet.
        const steps = all
          .filter((step) => !(hasFallback && losesFallback(step)))
          .map((step, index) =>
            index % 4 === 0 || OTHERS.includes(step.action) ? step : { ...step, place: focus },
          );
        const expected = await play(steps, stageFor(peer, hasFallback));
        for (const outcome of expected) if (Array.isArray(outcome)) seen.add(outcome[0]);
        expect(await play(steps, stageFor(ours, hasFallback))).toEqual(expected);
      }),
      { seed: seedFrom(20261222), numRuns: 600 },
    );
    expect([...seen]).toEqual(expect.arrayContaining(['returned', 'resolved', 'rejected']));
  },
  120_000,
);

test('it exports every value that the peer does', () => {
  expect(Object.keys(peer).filter((name) => !(name in ours) && name !== 'default')).toEqual([]);
});

test("its matchers accept what the peer's do", () => {
  const samples = [
    undefined,
    null,
    '',
    'a',
    0,
    NaN,
    true,
    Symbol('a'),
    () => {},
    [],
    ['a'],
    { a: 'a' },
  ];
  const values = [...samples, new Map([['a', 1]]), new Set(['a']), new Date(0)];
  const makers = Object.keys(peer).filter((name) =>
    /^(any|not|isA$|array|set|map|object)/.test(name),
  );
  const verdicts = (library: any) =>
    makers.map((name) => {
      const matcher = library[name](name === 'isA' ? Date : 'a');
      return [
        name,
        String(matcher),
        values.map((value) => Boolean(matcher.asymmetricMatch(value))),
      ];
    });
  expect(makers.length).toBeGreaterThan(15);
  expect(verdicts(ours)).toEqual(verdicts(peer));
});

test('snapshots that were stored with the peer still hold', () => {
  for (const { mock } of [peer, ours] as any[]) {
    const api = mock({ port: 80, limits: { most: 1 } });
    // A snapshot of one of the Jest peer's doubles throws.
    const doubles = runnerName === 'vitest' ? [api, api.limits] : [undefined, undefined];
    expect([...doubles, api.get]).toMatchInlineSnapshot(`
      [
        undefined,
        undefined,
        [MockFunction],
      ]
    `);
  }
});
