import { callsOf, mock, when } from 'mockwright';
import * as vitest from 'vitest';

const close = mock.fn('close');
const test: any = vitest.test.extend({
  // eslint-disable-next-line no-empty-pattern
  db: async ({}, use) => {
    await use('db');
    close();
  },
});
// Vitest 3 has no aroundEach.
test.aroundEach?.((run: () => Promise<void>, { db }: any) => db && run());
let callsSeenOnFailure: number | undefined;

test('a count may be met in the teardown of a fixture that aroundEach uses', ({ db }: any) => {
  when(close).returns(db).once();
});

//! close was expected twice and was called once
test('onTestFailed hears of one that is not', ({ db, onTestFailed }: any) => {
  onTestFailed(() => void (callsSeenOnFailure = callsOf(close).length));
  when(close).returns(db).twice();
});

test('and can still read the calls', ({ db }: any) => {
  when(close).returns(db);
  vitest.expect(callsSeenOnFailure).toBe(1);
});
