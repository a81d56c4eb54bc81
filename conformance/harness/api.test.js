// The committed report of the public API is that of the build.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { apiReport } from './api-report.js';
import { exec } from './run.js';
import { isolatedProject, repository } from './stage.js';

test('api-report.txt describes the build', async (context) => {
  const built = join(isolatedProject(context), 'built.txt');
  writeFileSync(built, apiReport(repository));
  const args = ['diff', '--no-index', '--ignore-cr-at-eol', '--exit-code', 'api-report.txt', built];
  const { code, output } = await exec('git', args, repository);
  assert.equal(code, 0, `The public API changed. If you meant it, run "npm run api".\n\n${output}`);
});

describe('the report', () => {
  /** Whether the report changes when `edit` rewrites the text and name of each declaration file. */
  function changesWith(context, edit) {
    const root = join(isolatedProject(context), 'node_modules/mockwright');
    const dist = join(root, 'dist');
    const before = apiReport(root);
    let isEdited = false;
    for (const name of readdirSync(dist).filter((file) => file.endsWith('.d.ts'))) {
      const text = readFileSync(join(dist, name), 'utf8');
      isEdited ||= edit(text) !== text;
      writeFileSync(join(dist, name), edit(text));
      renameSync(join(dist, name), join(dist, edit(name)));
    }
    assert.ok(isEdited, 'The edit matches nothing in the declarations.');
    return apiReport(root) !== before;
  }

  for (const [name, pattern, replacement, changes] of [
    ['a new chunk hash', /-[\w-]{8}(?=\.js'|\.d\.ts$)/g, '$&0', false],
    ['a new name for a type that is not exported', /\bPartialValues\b/g, 'Renamed', false],
    ['a new name for a private member', /private readonly \w+/g, '$&2', false],
    ['another doc comment', /@example/g, 'More. @example', false],
    ['a new name for an export', /\bmockDeep\b/g, 'deepMock', true],
    ['a change inside a type that is not exported', /type PartialValues<T> =/, '$& 1 |', true],
    ["a change to a Jest matcher's type", /toHaveNoCalls\(\): R/, 'toHaveNoCalls(a: 1): R', true],
    ["a change to a Vitest matcher's type", /toHaveNoCalls\(\): void/, 'toHaveNoCalls(): 1', true],
  ]) {
    test(`${changes ? 'shows' : 'ignores'} ${name}`, (context) => {
      const edit = (text) => text.replace(pattern, replacement);
      assert.equal(changesWith(context, edit), changes);
    });
  }
});
