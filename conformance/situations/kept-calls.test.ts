// Needs a runner that does not clear mocks between tests.
import { mock } from 'mockwright/extended';
import { expect, test } from '../support/runner';

const logger = mock<any>();

test('one test calls a shared drop-in', () => void logger.warn('junk'));

//! still has 1 call from before this test
test('the next one is told where the call came from', () => {
  expect(logger.warn).not.toHaveBeenCalled();
});
