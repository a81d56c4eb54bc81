// Turns the tables of equivalents in docs/moving-over.md into a test file. peers/rows.ts runs the rows.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './stage.js';

function rowsOf(section) {
  const lines = section.split('\n').filter((line) => line.startsWith('|'));
  return lines
    .slice(2)
    .map((line) => (/^\| `(.*?)` +\| `(.*?)` +\|$/.exec(line) ?? assert.fail(line)).slice(1));
}

/**
 * What the guide says can be converted line by line: a check beside a setter that stays as it is, and any
 * two checks that have no row of their own.
 */
function pairsOf(rows, combined) {
  const checks = rows.filter(([theirs]) => theirs.startsWith('expect('));
  const setters = rows.filter((row) => !checks.includes(row)).map(([theirs]) => [theirs, theirs]);
  return [...setters, ...checks]
    .flatMap((first) =>
      checks.filter((second) => second !== first).map((second) => [first, second]),
    )
    .filter(
      (pair) =>
        !combined.some(([both]) =>
          pair.every(([line]) => checks.some(([check]) => check === line) && both.includes(line)),
        ),
    )
    .map(([first, second]) => [0, 1].map((side) => `${first[side]}; ${second[side]}`));
}

export function movingOver() {
  const page = readFileSync(join(repository, 'docs/moving-over.md'), 'utf8');
  const tables = new Map(
    [...page.matchAll(/^### (?:From )?(.*)\n([^#]*)/gm)].map(([, name, text]) => [
      name,
      rowsOf(text),
    ]),
  );
  const rows = [...tables].flatMap(([name, table]) => table.map((row) => [name, ...row]));
  const pairs = pairsOf(tables.get('the peers'), tables.get('Two lines about one function'));
  assert.ok(rows.length > 20 && pairs.length > 40);
  const tests = [...rows, ...pairs.map((pair) => ['the peers', ...pair, true])];
  return [
    "import { checkRow } from './rows';",
    ...tests.map((args) => `checkRow(...${JSON.stringify(args)});`),
  ].join('\n');
}
