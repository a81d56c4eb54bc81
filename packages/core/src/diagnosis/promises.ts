// Notes on a promise that is missing, or that was not awaited.
import { messageOf } from '../failures/print';
import { isAsyncFunction, isThenable } from '../platform/values';
import { placeOf } from '../rules/describe';
import { shortly } from './brief';
import type { PastCall } from './history';
import { escapeForRegExp, type Passage } from './passages';

const NO_THEN = /([\w$]+)\)?\(\.\.\.\)\.(?:then|catch|finally) is not a function/;
const GIVES_PROMISE = /^(resolves|rejects|mockRe(solv|ject)edValue)/;
const MOST_CALLS_TRIED = 5;

export function* missingPromises(calls: PastCall[], errors: readonly unknown[]): Generator<string> {
  const [, chained] = errors.flatMap((error) => NO_THEN.exec(messageOf(error)) ?? []);
  for (const rule of new Set(calls.map((call) => call.rule))) {
    const { part = '', given = [] } = rule?.answer ?? {};
    const real = rule?.mock.original;
    if (!rule || !/^(returns$|mockReturnValue)/.test(part) || isThenable(given[0])) continue;
    const isAsync = real !== undefined && isAsyncFunction(real);
    if (!isAsync && rule.mock.label.split('.').at(-1) !== (chained ?? null)) continue;
    const other = part === 'returns' ? 'resolves' : part.replace('Return', 'Resolved');
    yield `${rule.mock.label} ${isAsync ? 'is async' : 'is used as a promise'}, but its rule (${placeOf(rule)}) answers with no promise. Write ${other}(…) in place of ${part}(…).`;
  }
}

/** The failing code has put a call's promise in a variable, and uses that as the value. */
export function missingAwaitNote(
  calls: PastCall[],
  failing: Passage | undefined,
): string | undefined {
  const text = failing ? `${failing.before}\n${failing.at}` : '';
  for (const call of calls.slice(-MOST_CALLS_TRIED).reverse()) {
    if (!GIVES_PROMISE.test(call.rule?.answer?.part ?? '')) continue;
    const name = escapeForRegExp(call.mock.label.split('.').at(-1) ?? '');
    const assignment = new RegExp(
      `(?:const|let) ([\\w$]+) = (?:[\\w$#]+\\.)*${name}\\(.*\\);?$`,
      'gm',
    );
    const { 1: variable = '', index = 0 } =
      [...text.matchAll(assignment)].at(-1) ?? ({} as RegExpExecArray);
    const [word, later] = [escapeForRegExp(variable), text.slice(index)];
    const isUsedAsValue = new RegExp(
      `\\(!?${word}\\s*(?:[!=]==?|&&|\\|\\|)|if \\(!?${word}\\)|\\b${word}\\.(?!then|catch|finally)\\w`,
    );
    if (
      variable &&
      isUsedAsValue.test(later) &&
      !/\)\s*\.(then|catch)\(/.test(later.split('\n')[0] ?? '')
    )
      return `${shortly(call)} returned a promise, but the code uses ${variable} as if it were the value. Is an await missing there?`;
  }
  return undefined;
}
