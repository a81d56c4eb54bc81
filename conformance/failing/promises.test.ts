// Before Node 24 a promise carries its async context, which a runner's diff would print.
import { stub } from 'mockwright';
import { expect, test } from '../support/runner';

//!not Sandbox
//!not strict mode
//!not a secret
//!
test('a missing await shows nothing of the library, nor of other calls', () => {
  const users = stub<any>();
  users.logIn('a secret');
  users.load.mockResolvedValue({ id: 1 });
  expect({ user: users.load() }).toEqual({ user: { id: 1 } });
});
