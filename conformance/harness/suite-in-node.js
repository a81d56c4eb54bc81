// The suite under node:test, one file at a time, without the tests in node-left-out.js.
import { faultsOf } from './check-report.js';
import { filesFor, WHOLE_FILE } from './test-files.js';
import { LEFT_OUT, LEFT_OUT_ON_20 } from './node-left-out.js';
import { runFile, SETUP, stageForNode, versionOf } from './node-run.js';
import { nodeFor } from './stage.js';

/** Node prints `{ a: 'b' }` where the other runners print `{"a": "b"}`. Text stays in quotes. */
const normalize = (text) =>
  text
    .replaceAll("'", '"')
    .replace(/"(\w+)": /g, '$1: ')
    .replace(/(?<=[{[]) | (?=[}\]])/g, '');

async function checkFile(node, folder, file, leftOutTitles, { skips, env }) {
  // `--test` adds a parent process, which doubles the time. Only failures need to pass through it.
  const flags = file.startsWith('suite/') ? SETUP : undefined;
  const run = await runFile(node, folder, file, {
    flags,
    env: { ...env, LEFT_OUT: JSON.stringify(leftOutTitles) },
  });
  const leftOut = leftOutTitles.map((title) => ({ file, title }));
  const faults = faultsOf(run, folder, [file], { skips: [...skips, ...leftOut], normalize });
  const hasFailed =
    run.tests.some(({ status }) => status === 'failed') || run.report.testResults[0].message !== '';
  if (run.code !== (hasFailed ? 1 : 0))
    faults.push(`${file} exited with ${run.code}:\n${run.output}`);
  return { faults, tests: run.tests };
}

export async function runInNode({ name, parts, nodeOf }, options) {
  const node = nodeFor(nodeOf);
  const version = await versionOf(node);
  const lists = Object.values({ ...LEFT_OUT, ...(version.startsWith('v20.') && LEFT_OUT_ON_20) });
  const leftOutOf = (file) => lists.flatMap((list) => list[file] ?? []);
  const folder = stageForNode(name, parts);
  const all = filesFor('node', folder, parts);
  const kept = all.filter((file) => !leftOutOf(file).includes(WHOLE_FILE));

  const faults = lists
    .flatMap((list) => Object.keys(list))
    .filter((file) => !all.includes(file))
    .map((file) => `${file} is in node-left-out.js, but does not exist`);
  const tests = [];
  for (const file of options.select(kept)) {
    const result = await checkFile(node, folder, file, leftOutOf(file), options);
    faults.push(...result.faults);
    tests.push(...result.tests);
  }
  const count = (key, value) => tests.filter((test) => test[key] === value).length;
  return {
    faults,
    summary:
      `${version}: ${count('status', 'passed')} passed, and ${count('status', 'failed')} failed as they must; ` +
      `left out: ${count('reason', 'left out')} tests or groups, and ${all.length - kept.length} files`,
  };
}
