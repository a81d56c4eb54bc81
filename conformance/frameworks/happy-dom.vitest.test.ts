// happy-dom ships ES modules only.
import { Window } from 'happy-dom';
import { getter, patch, sandbox, when } from 'mockwright';
import { vi } from 'vitest';
import { messageOf } from '../support/helpers';
import { afterEach, expect, test } from '../support/runner';

afterEach(() => void vi.unstubAllGlobals());

function newStorage() {
  const { localStorage } = new Window();
  vi.stubGlobal('localStorage', localStorage);
  return localStorage;
}

const holders: [string, (storage: object) => any][] = [
  ['localStorage', (storage) => storage],
  ['Storage.prototype', (storage) => Object.getPrototypeOf(storage)],
];

for (const [name, holderOf] of holders) {
  for (const state of ['new', 'used']) {
    test(`a patch of ${name} meets a ${state} storage, time after time, and stores no item`, () => {
      const storage = newStorage();
      if (state === 'used') storage.getItem('theme');
      for (const theme of ['dark', 'light']) {
        sandbox(() => {
          when(patch(holderOf(storage), 'getItem'))
            .calledWith('theme')
            .returns(theme)
            .once();
          expect(storage.getItem('theme')).toBe(theme);
        });
        expect([storage.length, storage.getItem('theme')]).toEqual([0, null]);
      }
    });
  }

  test(`with no rule, a patch of ${name} runs the real method`, () => {
    const storage = newStorage();
    const setItem = patch(holderOf(storage), 'setItem');
    storage.setItem('theme', 'real');
    expect(setItem).toHaveBeenCalledWith('theme', 'real');
    expect([storage.length, storage.getItem('theme')]).toEqual([1, 'real']);
  });
}

test('a getter on the storage is refused, and stores no item', () => {
  const storage = newStorage();
  for (const key of ['length', 'getItem'] as const)
    expect(messageOf(() => getter(storage, key))).toContain('the object ignores it');
  expect([storage.length, storage.getItem('length')]).toEqual([0, null]);
});
