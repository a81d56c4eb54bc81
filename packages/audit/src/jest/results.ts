import type { FileRecord, FileResult } from '../record';
import type { TestResult } from './internals';

export function fileResultOf(result: TestResult, record: FileRecord | undefined): FileResult {
  return {
    type: 'file',
    file: result.testFilePath,
    passed: result.numPassingTests,
    failed: result.numFailingTests,
    skipped: result.numPendingTests,
    isBroken: result.testExecError !== undefined,
    record,
  };
}
