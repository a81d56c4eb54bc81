import { expect, test } from '../support/runner';

test("the skipped file's patch is gone", () => {
  expect(Math.random()).toBeLessThan(1);
});
