import { afterEach, describe, test } from 'node:test';
import { mock, verify, when } from 'mockwright';
import { swallow } from '../support/helpers';

const db = mock<any>('Db');

//!skipped The skip is what is tested.
test('a test that skips itself owes nothing', (t) => {
  when(db.open).once();
  t.skip();
});

//! Db.drop() matches no rule.
test('but a swallowed violation fails it', (t) => {
  swallow(db.drop);
  t.skip();
});

//! Db.drop() matches no rule.
test('and so does one that gets out', (t) => {
  t.skip();
  db.drop();
});

//! Db.drop() matches no rule.
test('or is wrapped', (t) => {
  t.skip();
  try {
    db.drop();
  } catch (cause) {
    throw new Error('wrapped', { cause });
  }
});

describe('with a hook that skips and verifies', () => {
  afterEach((t: any) => {
    t.skip();
    verify();
  });

  //! Db.drop() matches no rule.
  test('the test fails', () => swallow(db.drop));
});
