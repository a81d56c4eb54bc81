// Apart from the other helpers, since a browser cannot load it.
import { AsyncResource } from 'node:async_hooks';

/** Runs a function, at any later time, in the async context that this was called in. */
export function context() {
  const resource = new AsyncResource('context');
  return <T>(fn: () => T): T => resource.runInAsyncScope(fn);
}
