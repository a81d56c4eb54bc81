import type { Check } from '../model';
import { LeakedOnceCheck } from './leaked-once';
import { StaleCallsCheck } from './stale-calls';
import { SwallowedFailureCheck } from './swallowed-failure';
import { TooFewArgumentsCheck } from './too-few-arguments';
import { UnusedAnswerCheck } from './unused-answer';

export function makeChecks(mayNegateArguments: boolean): Check[] {
  return [
    new LeakedOnceCheck(),
    ...(mayNegateArguments ? [new TooFewArgumentsCheck()] : []),
    new SwallowedFailureCheck(),
    new UnusedAnswerCheck(),
    new StaleCallsCheck(),
  ];
}
