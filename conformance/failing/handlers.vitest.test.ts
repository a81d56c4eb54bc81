import { callsOf, mock, when } from 'mockwright';
import * as vitest from 'vitest';
import { afterEach, describe, expect, test } from 'vitest';
import { swallow } from '../support/helpers';

const fn = mock.fn();
let callsSeenOnFailure: number | undefined;

//! fn was expected twice
test('onTestFailed hears of a failed verification', ({ onTestFailed }) => {
  onTestFailed(() => void (callsSeenOnFailure = callsOf(fn).length));
  when(fn).twice();
  fn();
});

test('and can still read the calls', () => expect(callsSeenOnFailure).toBe(1));

//! but was expected never
//!not was expected once
test('skip() discards no violation', ({ skip }) => {
  when(fn).never();
  when(mock.fn()).once();
  swallow(fn);
  skip();
});

describe('where an afterEach throws', () => {
  afterEach(() => {
    throw new Error('the hook failed');
  });
  const withFixture = test.extend({
    // eslint-disable-next-line no-empty-pattern
    db: async ({}, use) => {
      const db = mock<any>('Db');
      when(db.drop).never();
      // Vitest 3 does not tear it down at all.
      if ('aroundEach' in vitest) await use(db);
      swallow(db.drop);
      if (!('aroundEach' in vitest)) await use(db);
    },
  });

  //! the hook failed
  //! but was expected never
  withFixture("a fixture's late teardown is still the test's", ({ db }: any) => void db);
});
