// The reporter that the command gives to Vitest. It passes each file's record on to the command.
import { send } from '../channel';
import { endAudit, fileResultOf, startAudit } from './events';

export default class ChannelReporter {
  onInit(vitest: unknown): void {
    send(startAudit(vitest));
  }

  onTestModuleEnd(testModule: unknown): void {
    send(fileResultOf(testModule));
  }

  onTestRunEnd(_: unknown, errors: readonly unknown[]): void {
    endAudit(errors).forEach(send);
  }
}
