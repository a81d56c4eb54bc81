// The reporter that the command gives to Vitest. It passes each file's record on to the command.
import { send } from '../channel';
import { RunEvents, startAudit } from './events';

export default class ChannelReporter {
  private readonly events = new RunEvents(send);

  onInit(vitest: unknown): void {
    send(startAudit(vitest));
  }

  onTestModuleEnd(testModule: object): void {
    this.events.fileEnded(testModule);
  }

  onTestRunEnd(testModules: readonly object[], errors: readonly unknown[]): void {
    this.events.runEnded(testModules, errors);
  }
}
