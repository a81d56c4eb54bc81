import { CallLog } from '../calls/call-log';
import type { MockStore } from '../calls/store';
import type { MockFunction } from '../mock-functions/mock-function';
import type { NativeAnswers } from '../native/answers';
import { counters } from '../platform/state';
import type { Layer } from '../sandbox/layer';

/**
 * The calls and native answers of a drop-in's mock function. As on the peers, they last from test to
 * test until they are cleared or reset.
 */
export class FileStore implements MockStore {
  readonly endsWithSandbox = false;
  private calls: CallLog | undefined;
  private given: NativeAnswers | undefined;
  private clears = counters.clears;
  private resets = counters.resets;

  log(mock: MockFunction): CallLog {
    if (this.clears !== counters.clears) this.dropLog();
    return (this.calls ??= new CallLog(mock));
  }

  dropLog(): void {
    this.clears = counters.clears;
    this.calls = undefined;
  }

  /** Every layer has the same ones. */
  answers(): NativeAnswers | undefined {
    return this.resets === counters.resets ? this.given : undefined;
  }

  setAnswers(_mock: MockFunction, _layer: Layer, answers: NativeAnswers | undefined): void {
    this.resets = counters.resets;
    this.given = answers;
  }

  resetAnswers(): void {
    this.given = undefined;
  }
}
