// Code for the cases to test.
export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export function quietly(work: () => unknown) {
  try {
    work();
  } catch {
    // Swallowed on purpose.
  }
}

export async function quietlyAsync(work: () => unknown) {
  try {
    await work();
  } catch {
    // Swallowed on purpose.
  }
}

export async function waitFor(check: () => unknown) {
  for (;;) {
    try {
      return await check();
    } catch {
      await sleep(1);
    }
  }
}

export function syncIfEnabled(isEnabled: boolean, read: () => any, write: (value: any) => void) {
  if (!isEnabled) return undefined;
  try {
    const value = read();
    if (value.isNew) write(value);
    return value;
  } catch {
    return 'failed';
  }
}
