// These tests get no stand-ins for Node, so they cannot use support/helpers.ts.
export const sleep = (ms = 1) => new Promise((resolve) => setTimeout(resolve, ms));

export function swallow(fn: () => unknown) {
  try {
    fn();
  } catch {
    // As careless code under test would.
  }
}

/** A promise, and what resolves it. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}
