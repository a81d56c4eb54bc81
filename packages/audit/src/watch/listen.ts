import { create, Proxy, type AnyFunction } from './built-ins';

/** Is given the function to cut the stack at, to find the caller. */
export type Listener = (callee: AnyFunction) => void;

// A trap would stay on the stack while the function runs, and so show in its errors. A getter for the
// trap has returned by then, and since it gives no trap, the engine calls the function directly.
function getTrap(this: { listener: Listener }): undefined {
  this.listener(getTrap as AnyFunction);
}

const TRAPS = create(null, { apply: { get: getTrap }, construct: { get: getTrap } }) as object;

/** Gives a stand-in for a function that tells the listener just before each call. */
export function listenTo(fn: AnyFunction, listener: Listener): AnyFunction {
  const handler = create(TRAPS) as { listener: Listener };
  handler.listener = listener;
  return new Proxy(fn, handler as object);
}
