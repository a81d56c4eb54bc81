// A source file of the project, parsed only when a check asks about its syntax.
import { readFileSync } from 'node:fs';
import { parse, type ParserPlugin } from '@babel/parser';
import type { CallExpression, Comment, File, Node } from '@babel/types';

const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

/** The dialects to try, in order. A runner may compile any syntax from a file of any name. */
function dialectsOf(file: string): ParserPlugin[][] {
  if (/\.[cm]?ts$/.test(file)) return [['typescript'], ['typescript', 'jsx']];
  if (file.endsWith('.tsx')) return [['typescript', 'jsx']];
  return [['jsx'], ['jsx', 'flow'], ['typescript', 'jsx']];
}

function parseAny(file: string, text: string): File | undefined {
  for (const dialect of dialectsOf(file)) {
    try {
      return parse(text, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        attachComment: false,
        plugins: [...dialect, 'decorators', 'decoratorAutoAccessors'],
      });
    } catch {
      // The next dialect may fit.
    }
  }
  return undefined;
}

function childrenOf(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter(
      (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === 'string',
    );
}

/** The node and all below it, in the order of the source. */
export function nodesIn(root: Node, visit?: (child: Node, parent: Node) => void): Node[] {
  const nodes: Node[] = [];
  // No recursion, since generated code can nest very deeply.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).reverse()) {
      visit?.(child, node);
      pending.push(child);
    }
  }
  return nodes;
}

interface Syntax {
  readonly program: Node;
  readonly comments: readonly Comment[];
  readonly parents: ReadonlyMap<Node, Node>;
  readonly calls: readonly CallExpression[];
}

export class Source {
  readonly lines: readonly string[];
  private parsed: { syntax: Syntax | undefined } | undefined;

  private constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.lines = text.split(LINE_BREAK);
  }

  static read(file: string): Source | undefined {
    try {
      return new Source(file, readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    } catch {
      // A source map may name a file that is not on disk.
      return undefined;
    }
  }

  /** Undefined if the file is not JavaScript or TypeScript. */
  get syntax(): Syntax | undefined {
    this.parsed ??= { syntax: this.parse() };
    return this.parsed.syntax;
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start ?? 0, end ?? 0);
  }

  /** The nodes around this one, nearest first. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    const parents = this.syntax?.parents;
    for (let parent = parents?.get(node); parent; parent = parents?.get(parent))
      ancestors.push(parent);
    return ancestors;
  }

  private parse(): Syntax | undefined {
    const file = parseAny(this.file, this.text);
    if (!file) return undefined;
    const parents = new Map<Node, Node>();
    const calls = nodesIn(file.program, (child, parent) => parents.set(child, parent)).filter(
      (node): node is CallExpression => /^(Optional)?CallExpression$/.test(node.type),
    );
    return { program: file.program, comments: file.comments ?? [], parents, calls };
  }
}
