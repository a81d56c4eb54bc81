// Compares a runner's report with the `//!` comments in the test files: see failing/README.md.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

/** What a file's `//!` comments expect of the file itself, and of each test by its title. */
function readExpectations(folder, file, normalize) {
  const source = readFileSync(join(folder, file), 'utf8');
  const lineOf = (name) => source.split('\n').findIndex((line) => line.endsWith(`// @${name}`)) + 1;
  const locate = (text) =>
    normalize(text).replace(/@(\w+)/g, (_, name) => `${file}:${lineOf(name)}`);
  const fileErrors = [...source.matchAll(/^\/\/!file (.*)/gm)].map(([, text]) => locate(text));
  const forbiddenFileErrors = [...source.matchAll(/^\/\/!filenot (.*)/gm)].map(([, text]) =>
    normalize(text),
  );
  const byTitle = new Map();
  for (const [, comments, , title] of source.matchAll(
    /((?:^ *\/\/!(?!file|block).*\n)+)[^]*?\(\s*(['"])(.*?)\2,\s*(?:async|function|\(|\{)/gm,
  )) {
    const expectations = [...comments.matchAll(/\/\/!(\w*) ?(.*)/g)].map(([, kind, text]) => ({
      kind,
      text: locate(text),
    }));
    byTitle.set(title, expectations);
  }
  const blockErrors = [...source.matchAll(/^\/\/!block(not)? (.*)/gm)].map(([, not, text]) => ({
    text: locate(text),
    isWanted: !not,
  }));
  return { fileErrors, forbiddenFileErrors, blockErrors, byTitle };
}

/** Mockwright's own errors and notes among a test's errors, without their stack frames. */
function mockwrightMessages(messages) {
  const ours =
    /^(Mockwright note|(Verification|UnexpectedCall|TooManyCalls|OutOfOrder|Usage)Error):/;
  const texts = messages.filter((message) => ours.test(message));
  return texts.map((text) => text.replace(/\n\s+at .*/g, '').trimEnd()).join('\n') || '(nothing)';
}

const isSkipped = ({ status }) => status === 'pending' || status === 'skipped';

/** Whether a test has this title, or is in a group that has it. */
const isNamed = (test, title) => [test.title, ...(test.ancestorTitles ?? [])].includes(title);

function faultsOfTest(test, expectations, normalize) {
  const { status, failureMessages } = test;
  if (expectations?.[0].kind === 'skipped') {
    if (expectations[0].text === '') return ['needs a reason after //!skipped'];
    return isSkipped(test) ? [] : ['should be skipped'];
  }
  if (isSkipped(test)) return ['was skipped, and is not listed in harness/skips.js'];

  const errors = normalize(stripVTControlCharacters((failureMessages ?? []).join('\n')));
  if (!expectations) return status === 'passed' ? [] : [`should pass:\n${errors.slice(0, 3000)}`];
  if (status !== 'failed') return ['should fail'];
  if (errors.length > 20_000) return ['should fail briefly'];
  const lines = expectations.filter(({ kind }) => kind === 'says').map(({ text }) => text);
  if (lines.length > 0) {
    const said = normalize(mockwrightMessages(failureMessages));
    return said === lines.join('\n') ? [] : [`should say what its comments do, but said:\n${said}`];
  }
  if (expectations.some(({ kind, text }) => kind === 'noframe' && errors.includes(text)))
    return [`should have fewer frames:\n${errors}`];
  // Frames may repeat a short text, so they are left out.
  const withoutFrames = errors.replace(/^\s+at .*$/gm, '');
  return expectations
    .filter(({ kind, text }) => text !== '' && kind !== 'noframe')
    .filter(({ kind, text }) => withoutFrames.split(text).length - 1 !== (kind === 'not' ? 0 : 1))
    .map(
      ({ kind, text }) => `should say ${kind === 'not' ? 'nowhere' : 'once'} "${text}":\n${errors}`,
    );
}

function faultsOfTests(tests, byTitle, skippedTitles, normalize) {
  const faults = [];
  for (const test of tests) {
    if (skippedTitles.some((title) => isNamed(test, title))) continue;
    for (const fault of faultsOfTest(test, byTitle.get(test.title), normalize))
      faults.push(`"${test.title}" ${fault}`);
  }
  for (const title of skippedTitles) {
    const named = tests.filter((test) => isNamed(test, title));
    if (named.length === 0)
      faults.push(`"${title}" is listed as skipped, but no test has that title`);
    else if (!named.every(isSkipped)) faults.push(`"${title}" is listed as skipped, but it ran`);
  }
  for (const title of byTitle.keys()) {
    if (!tests.some((test) => test.title === title)) faults.push(`"${title}" was not reported`);
  }
  return faults;
}

/**
 * Everything in a run that differs from what its files expect, as a list of messages.
 *
 * @param options.skips The `{ file, title }` of each test or group that this run must skip. Any
 *   other skipped test is a fault.
 * @param options.normalize Converts comments and errors to one notation, for a runner that prints
 *   values in its own way.
 */
export function faultsOf({ report, output }, folder, files, options = {}) {
  const { skips = [], normalize = (text) => text } = options;
  const faults = [];
  if (/Unhandled (Error|Rejection)|did not exit/.test(output)) faults.push(output);
  for (const file of files) {
    const result = report.testResults.find(({ name }) => relative(folder, name) === file);
    const tests = result?.assertionResults ?? [];
    const message = normalize(stripVTControlCharacters(result?.message ?? ''));
    const { fileErrors, forbiddenFileErrors, blockErrors, byTitle } = readExpectations(
      folder,
      file,
      normalize,
    );
    const skippedTitles = skips.filter((skip) => skip.file === file).map(({ title }) => title);

    if (!tests.some(({ status }) => ['passed', 'failed'].includes(status)))
      faults.push(`${file} ran no test:\n${message}`);
    for (const fault of faultsOfTests(tests, byTitle, skippedTitles, normalize))
      faults.push(`${file}: ${fault}`);

    // Jest's message also holds the failures of tests; the file's own come under this heading.
    const hasOwnFailure =
      'wasInterrupted' in report ? message.includes('Test suite failed to run') : message !== '';
    const mustFail = fileErrors.length > 0;
    if (blockErrors.length > 0) {
      // Vitest's JSON report leaves out the errors of a describe block.
      const printed = normalize(output);
      for (const { text, isWanted } of blockErrors)
        if (printed.includes(text) !== isWanted)
          faults.push(
            `${file}: the output should ${isWanted ? '' : 'not '}say ${text}:\n${output.slice(-3000)}`,
          );
    } else if (hasOwnFailure !== mustFail || fileErrors.some((text) => !message.includes(text))) {
      faults.push(
        `${file} as a whole should ${mustFail ? `fail with ${fileErrors}` : 'not fail'}:\n${message.slice(-1500)}`,
      );
    }
    if (forbiddenFileErrors.some((text) => message.includes(text)))
      faults.push(`${file} as a whole should not say ${forbiddenFileErrors}`);
    if (
      fileErrors.length + byTitle.size === 0 &&
      result?.status === 'failed' &&
      !tests.some(({ status }) => status === 'failed')
    ) {
      faults.push(`${file} failed outside its tests:\n${output.slice(-1000)}`);
    }
  }
  return faults;
}
