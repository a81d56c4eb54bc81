import { isThenable, type AnyFunction } from '../../core/src/platform/values';
import { runGroupHook } from '../../core/src/plugin/blocks';
import { wrap } from '../../core/src/plugin/wrap';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import type { Around, Hooks } from './internals';

/** The hook, called through `around`, as is a clean-up that it returns. */
export function wrapHook(hook: AnyFunction, aroundFor: (args: unknown[]) => Around): AnyFunction {
  return wrap(hook, (call, args) => {
    const around = aroundFor(args);
    const withCleanup = (result: unknown): unknown =>
      typeof result === 'function' ? wrapHook(result as AnyFunction, () => around) : result;
    const result = around(() => call(...args));
    return isThenable(result) ? result.then(withCleanup) : withCleanup(result);
  });
}

/** Runs a suite's `beforeAll` and `afterAll` in its sandbox, since they may overlap with a test. */
export function giveGroupContext({ beforeAll, afterAll }: Hooks, sandbox: Sandbox): void {
  const inGroup: Around = (call) => runGroupHook(sandbox, call);
  for (const hooks of [beforeAll, afterAll])
    hooks.forEach((hook, index) => (hooks[index] = wrapHook(hook, () => inGroup)));
}
