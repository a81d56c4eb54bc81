// Gives each hook and test an async context, which shows which test a call belongs to.
import type { AnyFunction } from '../../core/src/platform/values';
import { runGroupHook } from '../../core/src/plugin/blocks';
import { runInTest } from '../../core/src/plugin/tests';
import { wrap } from '../../core/src/plugin/wrap';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import type { Blocks } from './blocks';
import { isGenerator, type ConcurrentTests } from './concurrent';
import { blocksIn, testsIn, type DescribeBlock } from './internals';

type Around = (call: () => unknown) => unknown;

/** Jest steps through a generator function itself, from outside any context. */
function stepping(result: unknown, around: Around): unknown {
  if (!isGenerator(result)) return result;
  const [next, raise] = [result.next.bind(result), result.throw.bind(result)];
  return Object.assign(result, {
    next: (value: unknown) => around(() => next(value)),
    throw: (error: unknown) => around(() => raise(error)),
  });
}

/** @param running The sandbox of the running test that is not concurrent. */
export function giveContexts(
  root: DescribeBlock,
  blocks: Blocks,
  running: () => Sandbox | undefined,
  concurrent: ConcurrentTests,
): void {
  const inContext = (fn: AnyFunction, block: DescribeBlock): AnyFunction =>
    wrap(fn, (call, args) => {
      const test = running();
      const around: Around = (part) =>
        test ? runInTest(test, part) : runGroupHook(blocks.sandboxOf(block), part);
      return stepping(
        around(() => call(...args)),
        around,
      );
    });

  for (const hook of blocksIn(root).flatMap(({ hooks }) => hooks))
    hook.fn = inContext(hook.fn, hook.parent);
  for (const test of testsIn(root)) {
    test.fn = test.concurrent
      ? wrap(test.fn, (call, args) => concurrent.run(test, call, args))
      : inContext(test.fn, test.parent);
  }
}
