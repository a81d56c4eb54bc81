import { checkCount, checkOptions, wrongArgument } from '../failures/checks';
import { currentSandbox } from '../sandbox/current';
import type { Options } from '../sandbox/model';

/**
 * Sets options for the current sandbox and for those opened inside it later. In a setup file, or
 * at the top of a test file, it holds for every test of the file.
 *
 * @example
 * configure({ copyArguments: true, unusedRules: 'fail' });
 */
export function configure(options: Partial<Options>): void {
  checkOptions('configure(options)', options, ['copyArguments', 'unusedRules', 'maxCalls']);
  const sandbox = currentSandbox();
  const {
    copyArguments = sandbox.options.copyArguments,
    unusedRules = sandbox.options.unusedRules,
    maxCalls = sandbox.options.maxCalls,
  } = options;

  if (typeof copyArguments !== 'boolean') {
    throw wrongArgument('The option copyArguments', 'true or false', copyArguments);
  }
  if (!['fail', 'ignore'].includes(unusedRules)) {
    throw wrongArgument('The option unusedRules', "'fail' or 'ignore'", unusedRules);
  }
  checkCount('The option maxCalls', maxCalls, 1);
  sandbox.options = { copyArguments, unusedRules, maxCalls };
}
