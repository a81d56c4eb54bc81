// A node:test reporter that writes the results as JSON, in the shape that check-report.js reads.
import { inspect } from 'node:util';

function textOf(error) {
  const thrown = error.cause ?? error;
  return typeof thrown === 'string' ? thrown : (thrown.stack ?? inspect(thrown));
}

/** Here a test has only one error, so the plugin appends ours to it. Other runners report a list. */
const START_OF_OUR_ERROR =
  /\n\n(?=(?:Mockwright note|(?:Verification|UnexpectedCall|TooManyCalls|OutOfOrder|Usage)Error):)/;

function resultOf(type, { name, skip, todo, details }) {
  const outcome = type === 'test:pass' ? 'passed' : 'failed';
  return {
    title: name,
    isGroup: details.type === 'suite',
    // In Node, a skipped or todo test never fails the run.
    status: skip ? 'skipped' : todo ? 'todo' : outcome,
    reason: skip,
    failureMessages: details.error ? textOf(details.error).split(START_OF_OUR_ERROR) : [],
  };
}

export default async function* report(events) {
  const results = [];
  for await (const { type, data } of events)
    if (type === 'test:pass' || type === 'test:fail') results.push(resultOf(type, data));
  yield JSON.stringify(results);
}
