import { setStepBefore, stepBefore } from '../arguments/steps';
import { CallLog } from '../calls/call-log';
import { answer } from '../dispatch/answer';
import { chooseOwn } from '../dispatch/choose';
import { preferred } from '../dispatch/precedence';
import type { MockFunction } from '../mock-functions/mock-function';
import { kinds } from '../platform';
import { asLibraryCode } from '../platform/library-code';
import { isAsyncFunction, isObject } from '../platform/values';
import type { Answer } from '../rules/answers';
import type { Invocation } from '../rules/invocation';
import type { RuleState } from '../rules/rule';
import { callScope } from '../sandbox/current';
import { makeLink } from './link';
import { makeLinksFunction, Place } from './steps';

/** The chains that go on from the result of one mock function. */
export class Continuation {
  /** Holds the rules that return links. They are kept apart, so that no message lists them. */
  readonly links: MockFunction;
  readonly place: Place;

  constructor(private readonly step: MockFunction) {
    this.links = makeLinksFunction(step);
    this.place = new Place(step);
  }

  /** The rule that returns a link for this call, if a chain goes on from it. */
  linkRule(call: Invocation): RuleState | undefined {
    return chooseOwn({ ...call, mock: this.links });
  }

  /** Decides between a link and `end`, the rule that would take the call if no chain went on. */
  choose(call: Invocation, end: RuleState | undefined): RuleState | undefined {
    const link = this.linkRule(call);
    if (!link || !end) return link ?? end;
    // A rule with no answer counts the call, and the link still answers it.
    if (end.most === 0 || end.answer === undefined) return end;
    // The link can be awaited, and only that shows which of the two was meant.
    if (givesPromise(end)) return link;
    const { layers, sandbox } = call.scope;
    const outwards =
      Number(end.isDefault) - Number(link.isDefault) ||
      layers.indexOf(end.layer) - layers.indexOf(link.layer);
    return outwards === 0 ? preferred(end, link, sandbox) : outwards < 0 ? end : link;
  }

  /** The answer of a rule that returns links. */
  answer(): Answer {
    let latest: { args: readonly unknown[]; link: object } | undefined;
    const give = (call: Invocation): object => {
      if (latest && isSameRun(latest.args, call.args)) return latest.link;
      const args = call.copies
        ? call.args.map((value) => call.copies?.get(value) ?? value)
        : call.args;
      setStepBefore(args, stepBefore(call.args));
      const link = makeLink(this.place, args, () => this.awaited({ ...call, args }));
      // Only primitives are kept, so that a rule of the file holds no test's objects.
      if (isSameRun(args, args)) latest = { args, link };
      return link;
    };
    return { part: 'link', given: [], give };
  }

  private awaited(earlier: Invocation): (() => unknown) | undefined {
    const find = (): [Invocation, RuleState | undefined] => {
      const call = { ...earlier, scope: callScope(this.step.creator) };
      return [call, chooseOwn(call)];
    };
    const [, rule] = find();
    if (!rule || !givesPromise(rule)) return undefined;
    // The call is on record already, so this answer goes to a log that nobody reads.
    return asLibraryCode(() => answer(...find(), new CallLog(this.step), 0));
  }
}

/** Whether two runs have the same steps with the same primitive arguments. */
function isSameRun(a: readonly unknown[] | undefined, b: readonly unknown[] | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.length === b.length &&
    a.every((value, at) => !isObject(value) && Object.is(value, b[at])) &&
    isSameRun(stepBefore(a)?.args, stepBefore(b)?.args)
  );
}

function givesPromise({ answer: given }: RuleState): boolean {
  if (given === undefined) return false;
  const [first] = given.given;
  if (/^(resolves|rejects|mockRe(solv|ject)edValue)/.test(given.part)) return true;
  return given.part === 'answers' ? isAsyncFunction(first as object) : kinds.isPromise(first);
}

export function continuationOf(step: MockFunction): Continuation {
  return (step.continuation ??= new Continuation(step));
}
