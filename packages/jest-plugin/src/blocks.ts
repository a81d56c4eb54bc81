// Gives each `describe` block its sandbox.
import { UsageError } from '../../core/src/failures/errors';
import type { TestOutcome } from '../../core/src/ledger/ledger';
import { methodsAsLibraryCode } from '../../core/src/platform/library-code';
import { closeBlock, forgetBlock, startBlock } from '../../core/src/plugin/blocks';
import { sandboxOfBlock, type Block } from '../../core/src/sandbox/blocks';
import type { Sandbox } from '../../core/src/sandbox/sandbox';
import {
  afterBody,
  blocksIn,
  circusState,
  fullName,
  isUnexpectedPass,
  surround,
  testsIn,
  thrownIn,
  type CircusState,
  type DescribeBlock,
  type Test,
} from './internals';

/** Undefined for the file itself. */
export function blockOf(block: DescribeBlock | undefined): Block | undefined {
  if (block?.parent === undefined) return undefined;
  return {
    key: block,
    name: fullName(block),
    parent: blockOf(block.parent),
    afterBody: (callback) => afterBody(circusState(), block, callback),
  };
}

export function outcomeOf(errors: readonly unknown[]): TestOutcome {
  const shown = thrownIn(errors.filter((error) => !isUnexpectedPass(error)));
  return { interrupted: shown.length > 0, shown };
}

export class Blocks {
  /** Those that set something up in their bodies. */
  private readonly withBodySetup = new Set<DescribeBlock>();

  constructor(
    private readonly state: CircusState,
    private readonly file: Sandbox,
  ) {}

  sandboxOf(block: DescribeBlock): Sandbox {
    return sandboxOfBlock(this.file, blockOf(block));
  }

  /** Starts a block, unless it has started. Jest 29 starts concurrent tests before any block's hooks. */
  enter(block: DescribeBlock): Sandbox {
    const sandbox = this.sandboxOf(block);
    startBlock(sandbox, false);
    return sandbox;
  }

  follow(): void {
    const { rootDescribeBlock: root } = this.state;
    if (this.file.options.scope !== 'block') return;
    for (const block of blocksIn(root).slice(1)) {
      if (this.file.group?.blocks.has(block)) this.withBodySetup.add(block);
      surround(
        root,
        block,
        () => this.start(block),
        () => this.close(block),
      );
    }
  }

  /** Jest runs no hook of a block whose tests are all skipped, so it ends after the last of them. */
  afterSkip({ parent }: Test): void {
    for (let block = parent; block.parent; block = block.parent) {
      if (!this.withBodySetup.has(block) || this.sandboxOf(block).group?.hasStarted) continue;
      if (testsIn(block).every(({ status }) => status)) this.close(block);
    }
  }

  private start(block: DescribeBlock): void {
    const isRetry = !this.sandboxOf(block).open;
    if (isRetry) forgetBlock(this.file, blockOf(block) as Block);
    this.enter(block);
    if (!isRetry || !this.withBodySetup.has(block)) return;
    throw new UsageError(
      `Jest is running "${fullName(block)}" again, but what its body set up has ended with the first attempt. ` +
        'Move that into a beforeAll, or drop entireDescribe from jest.retryTimes().',
    );
  }

  private close(block: DescribeBlock): void {
    const { unhandledErrors } = this.state;
    const outcome = outcomeOf(testsIn(block).flatMap(({ errors }) => errors));
    const shown = [...outcome.shown, ...thrownIn(unhandledErrors)];
    const report = closeBlock(this.sandboxOf(block), { ...outcome, shown });
    if (report) unhandledErrors.push(report);
  }
}

methodsAsLibraryCode(Blocks.prototype);
