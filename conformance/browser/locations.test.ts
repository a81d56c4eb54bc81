import { mock, patch, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { expect, test, vi } from 'vitest';
import { swallow } from './helpers';
import { expectOnce } from './naïve rules';

// Types take lines that the served module does not have.
interface Users {
  find(id: number): { name: string };
  remove(id: number): void;
}

//! Users.remove was expected once and was not called (@rule).
test('of a rule', () => {
  when(mock<Users>('Users').remove).once(); // @rule
});

//! (browser/naïve rules.ts:8)
test('of a rule in another file', () => expectOnce(mock.fn()));

//! @call
//! @never
test('of a call', () => {
  const users = mock<Users>('Users');
  when(users.remove).never(); // @never
  swallow(() => users.remove(1)); // @call
});

//! @native
test('of a call through a native mock', () => {
  const fn = vi.fn();
  when(fn).never();
  swallow(() => fn()); // @native
});

//! .find(1) returned undefined just before this error
test('a note reads the source to find the call that is to blame', () => {
  const users = dropIn<Users>();
  const user = users.find(1);
  // Without the source, the latest call would be taken for the cause.
  users.remove(2);
  expect(user.name).toBe('Ada');
});

test('a fake XMLHttpRequest sees no request for a source map', async () => {
  const { fail } = await import('./unseen');
  when(patch(XMLHttpRequest.prototype, 'open')).never();
  when(patch(globalThis, 'XMLHttpRequest')).never();
  expect(() => fail(mock.fn())).toThrow('(browser/unseen.ts:9)');
});
