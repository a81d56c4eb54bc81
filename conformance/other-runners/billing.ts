export function stamp(): number {
  const time = Date.now();
  return time;
}

/** It calls in tail position, where JavaScriptCore drops the caller's frame. */
export const stampAtOnce = (): number => Date.now();
