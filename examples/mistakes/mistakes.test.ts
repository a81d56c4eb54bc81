// Each of these tests is wrong on purpose. The `//!` lines say what its failure must hold.
import { arg, inOrder, mock, when } from 'mockwright';
import { Mailer, signUp, type Db } from '../src/signup';
import { loadUser, type Api } from '../src/users';

//! Api.fetch("/users/1") was expected once and was not called (@retry).
test('expects a retry that never comes', async () => {
  const api = mock<Api>('Api');
  when(api.fetch).calledWith('/users/1').resolves({ name: 'Ada' }).once();
  when(api.fetch).calledWith('/users/1').resolves({ name: 'Ada' }).once(); // @retry

  await loadUser(api, 1);
});

//! argument 1.plan: expected "pro", received "free"
test('expects another argument', async () => {
  const db = mock<Db>('Db');
  when(db.insert)
    .calledWith({ email: 'ada@example.com', plan: 'pro', createdAt: arg.any() })
    .resolves(7);

  await signUp(db, mock(Mailer), 'ada@example.com');
});

//! Db.remove(7) was called at src/signup.ts:
//! The error thrown then was caught by the code under test.
test('forbids a call whose error the code swallows', async () => {
  const [db, mailer] = [mock<Db>('Db'), mock(Mailer)];
  when(db.insert).resolves(7);
  when(mailer.send).rejects('no such mailbox');
  when(db.remove).never();

  await signUp(db, mailer, 'ada@example.com');
});

//! before Mailer.send, which must come first
test('expects another order', async () => {
  const [db, mailer] = [mock<Db>('Db'), mock(Mailer)];
  inOrder(when(mailer.send).resolves(), when(db.insert).resolves(7));

  await signUp(db, mailer, 'ada@example.com');
});
