// Finds a negated `…CalledWith` that has fewer arguments than every call of its mock in the file.
import { readFileSync } from 'node:fs';
import type { TooFewArguments } from '../../record';
import { dataProperty, isObject, Map, WeakMap } from '../built-ins';
import { outlineOf, startsWith } from '../compare';
import {
  entryOf,
  isJudged,
  type Attempt,
  type CallAssertion,
  type Check,
  type Mock,
  type MockState,
} from '../model';
import type { Site } from '../stacks';

const MOST_OUTLINES = 200;

/** How the mocks of one role have been called. */
interface Usage {
  fewest: number;
  /** Whether every call had an error first. With no argument, such a callback reports success. */
  isErrorFirst: boolean;
  /** The earliest calls, each without its last argument. */
  outlines: unknown[][];
}

interface Negation {
  readonly state: MockState;
  readonly attempt: Attempt;
  readonly args: readonly unknown[];
  /** Whether a call that the assertion saw began with its arguments. */
  readonly sawLongerMatch: boolean;
}

const isError = (value: unknown): boolean =>
  isObject(value) && typeof dataProperty(value, 'message') === 'string';

// Taken now, since a test may leave it mocked.
const read = readFileSync;

/** Whether the test file may have such an assertion. Most have none, and are spared the check's cost. */
export function mayNegateArguments(file: string): boolean {
  try {
    return /\bnot\b[^;(]*[cC]alled\w*With/.test(read(file, 'utf8'));
  } catch {
    // A plugin may make a test file that is not on disk.
    return false;
  }
}

export class TooFewArgumentsCheck implements Check {
  private readonly usages = new WeakMap<object, Usage>();
  /** Each run of each assertion, or `undefined` once one of them has shown that it can fail. */
  private readonly negations = new Map<Site, Negation[] | undefined>();
  /** The latest test that asserted that the mock was called. */
  private readonly expectedBy = new WeakMap<MockState, Attempt>();
  private pending: [Site, Negation][] = [];

  callsSeen({ role }: MockState, calls: Mock['mock']['calls'], start: number): void {
    const usage = entryOf(this.usages, role, () => ({
      fewest: Infinity,
      isErrorFirst: true,
      outlines: [],
    }));
    for (let index = start; index < calls.length && usage.fewest > 0; index++) {
      const call = calls[index] ?? [];
      if (call.length < usage.fewest) usage.fewest = call.length;
      usage.isErrorFirst &&= isError(call[0]);
      if (usage.fewest > 1 && usage.outlines.length < MOST_OUTLINES)
        usage.outlines.push(call.slice(0, -1).map(outlineOf));
    }
  }

  asserted(assertion: CallAssertion): void {
    const { state, attempt, args, isNegated, count } = assertion;
    if (!isNegated && count !== 0) this.expectedBy.set(state, attempt);
    const site = isNegated && args && assertion.site();
    if (!site) return;
    const fewest = this.usages.get(state.role)?.fewest ?? Infinity;
    if (fewest <= args.length) return void this.negations.set(site, undefined);
    const sawLongerMatch = state.mock.mock.calls.some((call) => startsWith(call, args));
    this.pending.push([site, { state, attempt, args, sawLongerMatch }]);
  }

  testEnded(attempt: Attempt): void {
    for (const [site, negation] of this.pending) {
      // A test that expects the longer call is checking that the other arguments are passed.
      const isMeant = negation.sawLongerMatch && this.expectedBy.get(negation.state) === attempt;
      if (!this.negations.has(site)) this.negations.set(site, []);
      if (isMeant) this.negations.set(site, undefined);
      else if (isJudged(attempt)) this.negations.get(site)?.push(negation);
    }
    this.pending = [];
  }

  suspects(): TooFewArguments[] {
    return [...this.negations].flatMap(([site, negations = []]) => {
      const suspects = negations.map((negation) => this.suspectOf(site, negation));
      if (suspects.includes(undefined)) return [];
      return suspects.find((suspect) => suspect?.hasLongerMatch) ?? suspects[0] ?? [];
    });
  }

  private suspectOf(site: Site, negation: Negation): TooFewArguments | undefined {
    const { state, attempt, args, sawLongerMatch } = negation;
    const usage = this.usages.get(state.role);
    if (!usage || usage.fewest <= args.length || (args.length === 0 && usage.isErrorFirst))
      return undefined;
    return {
      type: 'too-few-arguments',
      stack: site.stack,
      test: attempt.name,
      given: args.length,
      fewest: usage.fewest,
      hasLongerMatch:
        sawLongerMatch ||
        args.length === 0 ||
        usage.outlines.some((outline) => startsWith(outline, args)),
      sawAllCalls: state.sawAllCalls,
    };
  }
}
