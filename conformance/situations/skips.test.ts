import { describe, test } from '../support/runner';

test('runs', () => {});
test.skip('skipped', () => {});
describe.skip('a skipped group', () => {
  test('inside', () => {});
});
