// What to say where only async context could keep two flows apart, and there is none.
import type { Overlap } from '../platform/contract';

const SIGNS: Record<Overlap, string> = {
  'started together': 'one was started while another had not been awaited',
  'ended out of order': 'one ended while a later one was still running',
};

export function overlappingRuns(overlap: Overlap): string {
  return (
    `Two sandbox() calls or environment runs overlap: ${SIGNS[overlap]}. A browser has no async context, ` +
    "so each would see the other's rules. Await each before starting the next, or run this file in Node."
  );
}

/** @param use What was done, as the start of a sentence. */
export function amongConcurrentTests(use: string): string {
  return (
    `${use} in a test that may overlap with others. A browser has no async context, so Mockwright cannot know ` +
    'which test did it. Take .concurrent off the tests that use doubles and off their groups, and await any ' +
    'sandbox() begun outside a test; or run this file in Node.'
  );
}
