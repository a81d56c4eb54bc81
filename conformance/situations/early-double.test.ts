import { when } from 'mockwright';
import { expect, test } from '../support/runner';

// Made by a setup file that ran before the plugin's.
const { early } = globalThis as any;
when(early).returns('file');
const answer = early();

test("a double made before the plugin loaded meets the file's rules", () => {
  expect(answer).toBe('file');
});
