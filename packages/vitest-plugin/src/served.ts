// Vitest's files as a browser gets them, where they no longer lie in their packages.
import { chai, expect, vi } from 'vitest';
import { callersOf } from '../../core/src/host/callers';

// Its client has paths of its own, and Vite pre-bundles its entries and dependencies under names
// such as `vitest___@vitest_expect___chai.js`.
const NAMED =
  /\/(__vitest(_browser)?__\/|@vite\/|@id\/(__x00__)?@?vitest[/:]|deps\/(vitest|@vitest_[\w-]+)(_[^/]*)?\.js)/;

/**
 * Vitest 5 is pre-bundled whole, into chunks whose names say nothing. Each main part of it is made to
 * call back, so that the stack shows its chunk. None of this counts as a call or an assertion.
 */
function chunks(): string[] {
  const found = new Set<string>();
  const noteCaller = (): boolean => {
    const caller = callersOf(noteCaller, 1)[0]?.file ?? '';
    const [chunk] = /\/deps\/[^/]+\.js/.exec(caller) ?? [];
    if (chunk) found.add(chunk.replaceAll('.', '\\.'));
    return true;
  };
  const field = { get: noteCaller, enumerable: true };
  vi.isMockFunction(Object.defineProperty(() => {}, '_isMockFunction', field));
  const matcher = expect.objectContaining({ key: true }) as { asymmetricMatch(to: object): void };
  matcher.asymmetricMatch(Object.defineProperty({}, 'key', field));
  chai.expect(0).to.satisfy(noteCaller);
  return [...found];
}

/** Patterns for the files. */
export function servedFiles(): string[] {
  return [NAMED.source, ...chunks()];
}
