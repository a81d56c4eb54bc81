import { arg, stub, when } from 'mockwright';
import { dropTester } from '../../support/helpers';
import { afterAll, expect, test } from '../../support/runner';

const isLoose = (value: unknown): value is string =>
  typeof value === 'string' && value.startsWith('loose:');
expect.addEqualityTesters([
  (a, b) => (isLoose(a) && isLoose(b) ? a.toLowerCase() === b.toLowerCase() : undefined),
]);
afterAll(dropTester);

test("the user's equality testers decide, among any number of rules and at any depth", () => {
  const fn = stub.fn();
  for (let index = 0; index < 50; index++) when(fn).calledWith(`loose:key${index}`).returns(index);
  when(fn)
    .calledWith(arg.like({ key: 'loose:a' }))
    .returns('nested');
  expect([fn('loose:KEY7'), fn({ key: 'loose:A' }), fn('loose:other')]).toEqual([
    7,
    'nested',
    undefined,
  ]);
  expect(fn).toHaveBeenCalledTimesWith(1, 'loose:Key7');
});

test('no assertion is counted for the comparisons', () => {
  expect.assertions(1);
  const fn = stub.fn();
  when(fn).calledWith({ a: 1 }).returns(1);
  expect(fn({ a: 1 })).toBe(1);
});
