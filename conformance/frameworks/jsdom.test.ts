import { JSDOM } from 'jsdom';
import { patch, sandbox, when } from 'mockwright';
import { messageOf } from '../support/helpers';
import { expect, test } from '../support/runner';

// The address only gives the storage an origin. Nothing is fetched.
const newWindow = () => new JSDOM('', { url: 'http://localhost' }).window;

test('a patch of localStorage is refused, and stores no item', () => {
  const { localStorage } = newWindow();
  expect(messageOf(() => patch(localStorage, 'getItem'))).toContain('Storage.prototype');
  expect([localStorage.length, localStorage.getItem('getItem')]).toEqual([0, null]);
});

test('the remedy takes effect, time after time, and is undone', () => {
  const { localStorage, Storage } = newWindow();
  localStorage.setItem('theme', 'real');
  for (const theme of ['dark', 'light']) {
    sandbox(() => {
      when(patch(Storage.prototype, 'getItem')).calledWith('theme').returns(theme).once();
      expect(localStorage.getItem('theme')).toBe(theme);
    });
    expect([localStorage.length, localStorage.getItem('theme')]).toEqual([1, 'real']);
  }
});
