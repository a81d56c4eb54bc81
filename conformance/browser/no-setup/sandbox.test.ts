// With no plugin, the platform compares and prints by itself.
import { mock, sandbox, stub, when } from 'mockwright';
import { expect, test } from 'vitest';

function cyclic(id: number) {
  const node: any = { id };
  return (node.self = node);
}

test.each<[string, (id: number) => unknown]>([
  ['records', (id) => ({ list: [{ id }] })],
  ['lengths', (id) => Array(id)],
  ['dates', (id) => new Date(id)],
  ['patterns', (id) => new RegExp(`${id}`)],
  ['errors', (id) => new Error(`${id}`)],
  ['maps', (id) => new Map([[{ key: 1 }, { id }]])],
  ['sets', (id) => new Set([{ id }, 0])],
  ['buffers', (id) => new Uint8Array([id]).buffer],
  ['URLs', (id) => new URL(`file:///${id}`)],
  ['cycles', cyclic],
])('%s are compared by value', (_, make) =>
  sandbox(() => {
    const fn = stub.fn();
    when(fn).calledWith(make(1)).returns('taken');
    expect([fn(make(1)), fn(make(2))]).toEqual(['taken', undefined]);
  }),
);

test('arguments are printed', () => {
  const args = ['a', 1n, { list: [null], map: new Map([[1, new Set([2])]]) }, mock('Api')];
  expect(() => sandbox(() => mock.fn()(...args))).toThrow(
    "fn('a', 1n, { list: [ null ], map: Map{ 1 => Set{ 2 } } }, [mock Api])",
  );
});

test('a count outside a sandbox is refused', () => {
  expect(() => when(mock.fn()).once()).toThrow('no Mockwright plugin is at work');
});
