// The list of skips holds nothing that the runs would never check.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { filesFor } from '../test-files.js';
import { SKIPS } from '../skips.js';
import { conformance } from '../stage.js';
import { ALL_RUNS } from '../suite-runs.js';

test('each listed skip has a reason, and a file that one of its runs includes', () => {
  const includes = ({ runner, parts }, file) => filesFor(runner, conformance, parts).includes(file);
  const isValid = ({ reason, runs, file, titles }) =>
    reason &&
    titles.length > 0 &&
    ALL_RUNS.some((run) => runs.test(run.name) && includes(run, file));
  assert.deepEqual(
    SKIPS.filter((entry) => !isValid(entry)),
    [],
  );
});
