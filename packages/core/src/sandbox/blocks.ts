// Under `scope: 'block'`, each `describe` block has a sandbox. It is made when it is first needed, which
// may be in the block's body, long before the block starts.
import { Sandbox } from './sandbox';

/** A runner's `describe` block. */
export interface Block {
  /** The runner's own object for it. */
  readonly key: object;
  /** Its title, after those of the blocks around it. */
  readonly name: string;
  readonly parent: Block | undefined;
  /** While its body is running, asks to be called when that ends. */
  afterBody(callback: () => void): void;
}

/** @param isInBody Whether the block's body is running. */
export function sandboxOfBlock(file: Sandbox, block: Block | undefined, isInBody = false): Sandbox {
  const blocks = file.options.scope === 'block' ? file.group?.blocks : undefined;
  if (block === undefined || blocks === undefined) return file;
  let sandbox = blocks.get(block.key);
  if (sandbox !== undefined) return sandbox;

  sandbox = new Sandbox('block', sandboxOfBlock(file, block.parent, isInBody), block.name);
  blocks.set(block.key, sandbox);
  const { group } = sandbox;
  if (isInBody) {
    group?.setActive(true);
    block.afterBody(() => group?.setActive(group.hasStarted));
  }
  return sandbox;
}
