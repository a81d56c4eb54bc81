// A double that the code under test freezes or seals.
import { mock, sandbox, stub } from 'mockwright';
import { expect, test } from '../../support/runner';

const write = (double: object, key: string) => Reflect.set(double, key, 2);

test('a frozen double refuses every write, and keeps its members', () => {
  const double = Object.freeze(stub<any>({ id: 1 }));
  expect([write(double, 'id'), write(double, 'other')]).toEqual([false, false]);
  expect([Object.keys(double), double.id, Object.isFrozen(double)]).toEqual([['id'], 1, true]);
  expect(Object.getOwnPropertyDescriptor(double, 'id')?.get?.()).toBe(1);
  expect([Reflect.deleteProperty(double, 'id'), write(Object.freeze(double), 'id')]).toEqual([
    false,
    false,
  ]);
});

test.each([
  ['seal', Object.seal],
  ['preventExtensions', Object.preventExtensions],
])('after %s, only the members that it has can be written', (_, lock) => {
  const double: any = lock(stub<any>({ id: 1 }));
  expect([write(double, 'id'), write(double, 'other'), double.id]).toEqual([true, false, 2]);
  Object.getOwnPropertyDescriptor(double, 'id')?.set?.(3);
  expect(double.id).toBe(3);
  expect(Reflect.defineProperty(double, 'id', { value: 4 })).toBe(false);
});

test('after preventExtensions, a member can still be deleted', () => {
  const double = Object.preventExtensions(mock<any>({ id: 1 }));
  expect([Reflect.deleteProperty(double, 'id'), Object.keys(double)]).toEqual([true, []]);
});

test('preventExtensions does not undo a freeze', () => {
  const double = Object.preventExtensions(Object.freeze(stub<any>({ id: 1 })));
  expect(write(double, 'id')).toBe(false);
});

test('a freeze ends with its sandbox', () => {
  const double = stub<any>({ id: 1 });
  sandbox(() => void Object.freeze(double));
  expect([write(double, 'id'), double.id]).toEqual([true, 2]);
});
