// The suite in Chromium. The tests in browser-left-out.js run too, and must fail as that list says.
import { relative } from 'node:path';
import { LEFT_OUT } from './browser-left-out.js';
import { runInChromium, viteWarnings } from './chromium.js';
import { faultsOf } from './check-report.js';
import { filesFor, WHOLE_FILE } from './test-files.js';
import { stage } from './stage.js';

const ENTRIES = LEFT_OUT.flatMap(({ titles, says }) =>
  Object.entries(titles).flatMap(([file, all]) =>
    [all].flat().map((title) => ({ file, title, says })),
  ),
);

/** Why an entry no longer belongs in the list of left-out tests, if it does not. */
function faultsOfEntry({ report }, folder, { file, title, says }) {
  const tests = report.testResults
    .filter(({ name }) => relative(folder, name) === file)
    .flatMap(({ assertionResults }) => assertionResults.filter((each) => each.title === title));
  if (tests.length !== 1)
    return [`${file}: "${title}" is left out, and names ${tests.length} tests`];
  const errors = tests[0].failureMessages.join('\n');
  return says.test(errors)
    ? []
    : [`${file}: "${title}" is left out, but does not say ${says}:\n${errors}`];
}

export async function runInBrowser({ parts }, { select, skips }) {
  const folder = stage('browser', 'suite', [...parts, 'browser']);
  const all = filesFor('browser', folder, parts);
  const leftOutFiles = ENTRIES.filter(({ title }) => title === WHOLE_FILE).map(({ file }) => file);
  const files = select(all.filter((file) => !leftOutFiles.includes(file)));
  const leftOutTests = ENTRIES.filter(({ file }) => files.includes(file));

  const config = { testTimeout: 5000 };
  const run = await runInChromium(folder, files, { config, hasStandIns: true });
  const isOfLeftOutTest = (fault) =>
    leftOutTests.some(({ file, title }) => fault.startsWith(`${file}: "${title}" should `));
  const { numPassedTests, numFailedTests } = run.report;
  return {
    faults: [
      ...ENTRIES.filter(({ file }) => !all.includes(file)).map(
        ({ file }) => `${file} is in browser-left-out.js, but does not exist`,
      ),
      ...faultsOf(run, folder, files, { skips }).filter((fault) => !isOfLeftOutTest(fault)),
      ...leftOutTests.flatMap((entry) => faultsOfEntry(run, folder, entry)),
      ...viteWarnings(run.output),
    ],
    summary:
      `${numPassedTests} passed, and ${numFailedTests - leftOutTests.length} failed as they must; ` +
      `left out: ${leftOutTests.length} tests, and ${leftOutFiles.length} files`,
  };
}
