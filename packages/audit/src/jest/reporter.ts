// The reporter that the command gives to Jest. It passes each file's record on to the command.
import { send } from '../channel';
import { RECORD_KEY, type FileRecord } from '../record';
import type { TestResult } from './internals';
import { fileResultOf } from './results';

export default class ChannelReporter {
  constructor(config: { readonly passWithNoTests: boolean }) {
    send({ type: 'start', passWithNoTests: config.passWithNoTests });
  }

  onTestResult(_: unknown, result: TestResult & { [RECORD_KEY]?: FileRecord }): void {
    send(fileResultOf(result, result[RECORD_KEY]));
    // Jest keeps every result until the run ends.
    delete result[RECORD_KEY];
  }

  onRunComplete(): void {
    send({ type: 'end' });
  }
}
