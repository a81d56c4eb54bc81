// Holds a runner's report against the comments in the test files: see failing/README.md.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { kindOf } from './stage.js';

/** In a table of what is left out, stands in place of a file's titles. */
export const WHOLE_FILE = 'the whole file';

/** The test files of some staged folders that are meant for a runner. */
export function filesFor(runner, folder, parts) {
  const other = kindOf(runner) === 'jest' ? '.vitest.' : '.jest.';
  return parts
    .flatMap((part) =>
      // The folders inside the other parts hold files that need a run of their own.
      readdirSync(join(folder, part), { recursive: part === 'suite' })
        .map((name) => `${part}/${name.replaceAll(sep, '/')}`)
        .sort(),
    )
    .filter((file) => file.endsWith('.test.ts') && !file.includes(other));
}

function readVerdicts(folder, file, respell) {
  const source = readFileSync(join(folder, file), 'utf8');
  const lineOf = (name) => source.split('\n').findIndex((line) => line.endsWith(`// @${name}`)) + 1;
  const locate = (text) => respell(text).replace(/@(\w+)/g, (_, name) => `${file}:${lineOf(name)}`);
  const ofFile = [...source.matchAll(/^\/\/!file (.*)/gm)].map(([, text]) => locate(text));
  const notOfFile = [...source.matchAll(/^\/\/!filenot (.*)/gm)].map(([, text]) => respell(text));
  const ofTests = new Map();
  for (const [, comments, , title] of source.matchAll(
    /((?:^ *\/\/!(?!file).*\n)+)[^]*?\(\s*(['"])(.*?)\2,\s*(?:async|function|\(|\{)/gm,
  )) {
    const verdicts = [...comments.matchAll(/\/\/!(\w*) ?(.*)/g)].map(([, kind, text]) => ({
      kind,
      text: locate(text),
    }));
    ofTests.set(title, verdicts);
  }
  return { ofFile, notOfFile, ofTests };
}

/** All that Mockwright says in a test's errors, without their frames. */
export function ourWords(messages) {
  const ours =
    /^(Mockwright note|(Verification|UnexpectedCall|TooManyCalls|OutOfOrder|Usage)Error):/;
  const texts = messages.filter((message) => ours.test(message));
  return texts.map((text) => text.replace(/\n\s+at .*/g, '').trimEnd()).join('\n') || '(nothing)';
}

function faultsOfTest({ status, failureMessages }, verdicts, respell) {
  const errors = respell(stripVTControlCharacters((failureMessages ?? []).join('\n')));
  const isSkipped = ['pending', 'skipped'].includes(status);
  if (!verdicts)
    return status === 'passed' || isSkipped ? [] : [`should pass:\n${errors.slice(0, 3000)}`];
  if (verdicts[0].kind === 'skipped') return isSkipped ? [] : ['should be skipped'];
  if (status !== 'failed') return ['should fail'];
  if (errors.length > 20_000) return ['should fail briefly'];
  const whole = verdicts.filter(({ kind }) => kind === 'says').map(({ text }) => text);
  if (whole.length > 0) {
    const said = respell(ourWords(failureMessages));
    return said === whole.join('\n') ? [] : [`should say what its comments do, but said:\n${said}`];
  }
  if (verdicts.some(({ kind, text }) => kind === 'noframe' && errors.includes(text)))
    return [`should have fewer frames:\n${errors}`];
  // Frames may repeat a short text, so they are left out.
  const text = errors.replace(/^\s+at .*$/gm, '');
  return verdicts
    .filter((verdict) => verdict.text !== '' && verdict.kind !== 'noframe')
    .filter((verdict) => text.split(verdict.text).length - 1 !== (verdict.kind === 'not' ? 0 : 1))
    .map(
      (verdict) =>
        `should say ${verdict.kind === 'not' ? 'nowhere' : 'once'} "${verdict.text}":\n${errors}`,
    );
}

/**
 * Everything in a run that did not come out as its files say.
 *
 * @param respell Brings the comments and the errors to one notation, where the runner has its own.
 */
export function faultsOf({ report, output }, folder, files, respell = (text) => text) {
  const faults = [];
  if (/Unhandled (Error|Rejection)|did not exit/.test(output)) faults.push(output);
  for (const file of files) {
    const result = report.testResults.find(({ name }) => relative(folder, name) === file);
    const tests = result?.assertionResults ?? [];
    const message = respell(stripVTControlCharacters(result?.message ?? ''));
    const { ofFile, notOfFile, ofTests } = readVerdicts(folder, file, respell);

    if (!tests.some(({ status }) => ['passed', 'failed'].includes(status)))
      faults.push(`${file} ran no test:\n${message}`);
    for (const test of tests) {
      faults.push(
        ...faultsOfTest(test, ofTests.get(test.title), respell).map(
          (fault) => `${file}: "${test.title}" ${fault}`,
        ),
      );
    }
    for (const title of ofTests.keys()) {
      if (!tests.some((test) => test.title === title))
        faults.push(`${file}: "${title}" was not reported`);
    }
    // Jest's message also holds the failures of tests; the file's own come under this heading.
    const hasOwnFailure =
      'wasInterrupted' in report ? message.includes('Test suite failed to run') : message !== '';
    if (hasOwnFailure !== ofFile.length > 0 || ofFile.some((text) => !message.includes(text))) {
      faults.push(
        `${file} as a whole should ${ofFile.length > 0 ? `fail with ${ofFile}` : 'not fail'}:\n${message.slice(-1500)}`,
      );
    }
    if (notOfFile.some((text) => message.includes(text)))
      faults.push(`${file} as a whole should not say ${notOfFile}`);
    if (
      ofFile.length + ofTests.size === 0 &&
      result?.status === 'failed' &&
      !tests.some(({ status }) => status === 'failed')
    ) {
      faults.push(`${file} failed outside its tests:\n${output.slice(-1000)}`);
    }
  }
  return faults;
}
