import { expect, native, test } from '../support/runner';

const logger = { warn(_: string) {} };

// Vitest 3 makes a new spy each time, so there is only one `spyOn`.
test('spies', () => {
  native.spyOn(logger, 'warn');
  logger.warn('low disk');
});

test('makes the same call', () => {
  logger.warn('low disk');
  expect(logger.warn).toHaveBeenCalledWith(expect.stringMatching(/disk/g)); // finds: warning stale-calls
});
