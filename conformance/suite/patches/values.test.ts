import { environment, getter, mock, patch, sandbox, UsageError, when } from 'mockwright';
import { errorOf } from '../../support/helpers';
import { expect, test } from '../../support/runner';

const fieldOf = (object: object, key: string) => Object.getOwnPropertyDescriptor(object, key);

test.each<[string, () => any]>([
  ['missing', () => ({})],
  ['a plain value', () => ({ key: 'real' })],
  [
    'hidden and read-only',
    () => Object.defineProperty({}, 'key', { value: 'real', configurable: true }),
  ],
  [
    'an accessor',
    () => Object.defineProperty({}, 'key', { get: () => 'real', configurable: true }),
  ],
  [
    'an inherited accessor',
    () => Object.create(Object.defineProperty({}, 'key', { get: () => 'real' })),
  ],
  ['writable, but not configurable', () => Object.seal({ key: 'real' })],
])('it sets a property that is %s, and restores its exact descriptor', (_, make) => {
  const object = make();
  const before = fieldOf(object, 'key');
  sandbox(() => {
    patch.value(object, 'key', 'outer');
    sandbox(() => {
      patch.value(object, 'key', 'inner');
      patch.value(object, 'key', undefined);
      expect(object.key).toBeUndefined();
    });
    expect(object.key).toBe('outer');
  });
  expect(fieldOf(object, 'key')).toEqual(before);
});

test.each([1, 2])('a global ends with its test (%d)', () => {
  expect('MissingObserver' in globalThis).toBe(false);
  patch.value(globalThis as any, 'MissingObserver', 1);
  expect((globalThis as any).MissingObserver).toBe(1);
});

test('what other code has written since stays', () => {
  const object = { key: 'real' };
  sandbox(() => {
    patch.value(object, 'key', 'ours');
    object.key = 'theirs';
  });
  expect(object.key).toBe('theirs');
});

test('it ends with an environment', () => {
  const object = { key: 'real' };
  expect(environment('on', () => patch.value(object, 'key', 'on')).run(() => object.key)).toBe(
    'on',
  );
  expect(object.key).toBe('real');
});

test('it mixes with a getter in either order, and works on a double', () => {
  const [object, config] = [{ key: 'real' }, mock<{ port: number }>()];
  const steps = [
    () => patch.value(object, 'key', 'value'),
    () => when(getter(object, 'key')).returns('getter'),
  ];
  for (const [first, second, expected] of [
    [0, 1, 'getter'],
    [1, 0, 'value'],
  ] as const) {
    expect(sandbox(() => (steps[first](), steps[second](), object.key))).toBe(expected);
    expect(fieldOf(object, 'key')).toMatchObject({ value: 'real' });
  }
  patch.value(config, 'port', 80);
  expect(config.port).toBe(80);
});

test.each<[RegExp, () => unknown]>([
  [/cannot be set: it is frozen/, () => patch.value(Object.freeze({ key: 1 }), 'key', 2 as 1)],
  [
    /the object ignores it/,
    () =>
      patch.value(new Proxy<any>({}, { set: () => true, defineProperty: () => true }), 'key', 2),
  ],
  [/needs an object first/, () => patch.value(undefined as any, 'key', 2)],
  [/does not exist.*patch.value\(object, .key., …\)/, () => patch({} as any, 'key')],
  [/does not exist.*patch.value\(object, .key., …\)/, () => getter({} as any, 'key')],
])('bad input: %s', (message, misuse) => {
  expect(errorOf(misuse)).toBeInstanceOf(UsageError);
  expect(errorOf(misuse).message).toMatch(message);
});
