import { expect } from '@jest/globals';
import type { RunnerTraits } from '../../core/src/host/host';
import { failProcess, thread } from '../../core/src/platform';
import { packageFiles } from '../../core/src/plugin/patterns';
import { blockOf } from './blocks';
import { circusState, isInWorker } from './internals';

const MOCK_FILES = packageFiles('jest-mock');

export const traits: RunnerTraits = {
  runnerFiles: packageFiles(
    'jest',
    'jest-(circus|diff|each|environment-(node|jsdom)|get-type|haste-map|matcher-utils|message-util|mock|resolve|runner|runtime|snapshot|util|worker)',
    '@jest/[\\w-]+',
    'expect',
    'pretty-format',
    'source-map-support',
    'stack-utils',
  ),
  compilerFiles: packageFiles('jest-resolve', '@jest/transform', 'source-map-support'),
  isRelay: ({ file }) => MOCK_FILES.test(file),
  isThrowMatcher: ([nearest, next]) =>
    nearest?.name === '_toThrowErrorMatchingSnapshot' ||
    (nearest?.name === '' && next?.name === 'throwingMatcher'),
  testPath: () => expect.getState().testPath,
  blockBeingDeclared: () => blockOf(circusState().currentDescribeBlock),
  failRun({ message }) {
    failProcess();
    // Jest ignores the exit code of a worker, so there the next file has to bring the news.
    if (isInWorker) thread.lateFailure ??= message;
  },
};

/** What an earlier file in this worker did after its end, if anything. */
export function takeLateFailure(): Error | undefined {
  const message = thread.lateFailure;
  thread.lateFailure = undefined;
  return message === undefined
    ? undefined
    : new Error(`This is no fault of this file, but of an earlier one in its worker: ${message}`);
}
