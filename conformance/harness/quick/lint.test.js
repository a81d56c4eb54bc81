// A test, so that it runs at the same time as the others.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exec } from '../run.js';
import { repository } from '../stage.js';

test('ESLint, Prettier and the compiler accept the repository', async () => {
  const { code, output } = await exec('npm', ['run', 'lint'], repository);
  assert.equal(code, 0, output);
});
