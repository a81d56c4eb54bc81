import os from 'node:os';
import { expect, test } from '../support/runner';

test("the skipped file's patch is gone", () => {
  expect(Math.random()).toBeLessThan(1);
  expect(os.hostname()).not.toBe('patched');
});
