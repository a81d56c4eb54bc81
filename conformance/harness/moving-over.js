// Turns the tables of equivalents in docs/moving-over.md into a test file. peers/rows.ts runs the rows.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './stage.js';

export function movingOver() {
  const page = readFileSync(join(repository, 'docs/moving-over.md'), 'utf8');
  const tests = [...page.matchAll(/^### From (.*)\n([^#]*)/gm)].flatMap(([, source, section]) =>
    section
      .split('\n')
      .filter((line) => line.startsWith('|'))
      .slice(2)
      .map((row) => {
        const [, theirs, ours] = /^\| `(.*?)` +\| `(.*?)` +\|$/.exec(row) ?? assert.fail(row);
        return `checkRow(...${JSON.stringify([source, theirs, ours])});`;
      }),
  );
  assert.ok(tests.length > 20);
  return ["import { checkRow } from './rows';", ...tests].join('\n');
}
