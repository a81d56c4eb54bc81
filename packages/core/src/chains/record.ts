// Runs the function given to `when(double, chain)` on a recorder, which notes each read and call.
import { UsageError } from '../failures/errors';
import { callUserCode } from '../platform/library-code';
import { isAsyncFunction, type AnyFunction, type Key } from '../platform/values';

/** A read of a member, or a call with its arguments. */
export type Action = Key | readonly unknown[];

const EXAMPLE = "Write one expression, such as when(db, (db) => db.from('user').select()).";

function misuse(problem: string): UsageError {
  return new UsageError(`The function given to when(double, chain) ${problem}. ${EXAMPLE}`);
}

export function recordChain(chain: AnyFunction): readonly Action[] {
  if (isAsyncFunction(chain)) throw misuse('is async. It only records, so it has nothing to await');
  const actions: Action[] = [];
  const recorders = new WeakSet<object>();
  let latest: unknown;
  let isRecording = true;

  function recorder(): AnyFunction {
    const next = (action: Action): AnyFunction => {
      if (!isRecording) throw misuse('has returned, so its argument records nothing more');
      if (latest !== self)
        throw misuse(
          'makes more than one chain. For an argument that is a chain too, write arg.any()',
        );
      if (Array.isArray(action) && action.some((value) => recorders.has(value as object)))
        throw misuse('passes a part of the chain as an argument. Write arg.any() there');
      if (action === 'then')
        throw misuse('uses then. End the chain before it, and add resolves(…) to the rule');
      if (action === Symbol.toPrimitive)
        throw misuse('uses a part of the chain as a string or a number');
      actions.push(action);
      return recorder();
    };
    // A bound function can be called and constructed, and has no `prototype` that the proxy must show.
    const self: AnyFunction = new Proxy(function () {}.bind(null), {
      get: (_, key) => next(key),
      apply: (_, __, args: unknown[]) => next(args),
      construct: (_, args: unknown[]) => next(args),
      set(): never {
        throw misuse('writes a property. For a write, use when(setter(double, key))');
      },
    });
    recorders.add(self);
    return (latest = self);
  }

  try {
    const result = callUserCode(chain, undefined, [recorder()]);
    if (actions.length === 0) throw misuse('neither reads nor calls anything on its argument');
    if (result !== latest) throw misuse('does not return the end of its chain');
  } finally {
    isRecording = false;
  }
  return actions;
}
