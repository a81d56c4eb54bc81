import { checkCount, checkOptions, wrongArgument } from '../failures/checks';
import { UsageError } from '../failures/errors';
import { hasAsyncContext } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import { state } from '../platform/state';
import { currentSandbox } from '../sandbox/current';
import type { Options } from '../sandbox/model';

function checkChoice(option: string, value: unknown, message: string): void {
  if (typeof value !== 'string' || !message.includes(`'${value}'`))
    throw wrongArgument(`The option ${option}`, message, value);
}

const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'symbol';

/**
 * Sets options for the current sandbox and for those opened inside it later. In a setup file, or
 * at the top of a test file, it holds for every test of the file.
 *
 * @example
 * configure({ copyArguments: true, unusedRules: 'fail' });
 */
export const configure = asLibraryCode((options: Partial<Options>): void => {
  const sandbox = currentSandbox();
  checkOptions('configure(options)', options, Object.keys(sandbox.options));
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const merged: Options = { ...sandbox.options, ...Object.fromEntries(given) };
  const { copyArguments, unusedRules, maxCalls, lateCalls, absentKeys, scope } = merged;

  if (typeof copyArguments !== 'boolean')
    throw wrongArgument('The option copyArguments', 'true or false', copyArguments);
  checkChoice('unusedRules', unusedRules, "'warn', 'fail' or 'ignore'");
  checkCount('The option maxCalls', maxCalls, 1);
  checkChoice('lateCalls', lateCalls, "'count' or 'fail'");
  if (lateCalls === 'fail' && !hasAsyncContext) {
    throw new UsageError(
      "lateCalls: 'fail' would never fail a test here. A browser has no async context, so Mockwright cannot know " +
        'which test a call came from. Leave the option out in a browser, or run this file in Node.',
    );
  }
  checkChoice('scope', scope, "'file' or 'block'");
  const isTooLate =
    sandbox.kind !== 'root' && (sandbox.kind !== 'file' || sandbox.group?.hasStarted);
  if (scope !== sandbox.options.scope && isTooLate) {
    throw new UsageError(
      'The option scope holds for a whole file, so it cannot change in a block, a hook or a test. ' +
        'Set it in a setup file, or at the top of the test file.',
    );
  }
  if (!Array.isArray(absentKeys) || !absentKeys.every(isKey))
    throw wrongArgument('The option absentKeys', 'an array of strings and symbols', absentKeys);

  state.hasAbsentKeys ||= absentKeys.length > 0;
  const copied = options.absentKeys && { absentKeys: [...options.absentKeys] };
  sandbox.configure({ ...Object.fromEntries(given), ...copied });
});
