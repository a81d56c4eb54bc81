// The tests of suite/ and failing/ that cannot run under node:test, by reason and file.
// A title is that of a test or a `describe`; for an `each`, one row's title or the pattern for all rows.
// `WHOLE_FILE` in place of the titles stops a file from running.
import { WHOLE_FILE } from './test-files.js';

export const LEFT_OUT = {
  'It tests the added matchers': {
    'suite/plugin/no-import.test.ts': WHOLE_FILE,
    'suite/matchers/matchers.test.ts': [
      'the added matchers, on %s',
      'a failure lists the calls and what differs',
      'toHaveNoCalls looks at every member',
      'toHaveMetExpectations looks, and claims nothing',
      '%s on what is no mock function is a UsageError, under not too',
      'a count that is no count is a UsageError',
    ],
    'suite/ledger/reported-once.test.ts': ['a look leaves a violation to be told'],
    'suite/doubles/members.test.ts': ['a native mock'],
    'suite/arguments/called-with.test.ts': [
      'takes names from a class, a partial, a forward target and a patch',
    ],
  },
  "It needs the runner's equality, or ours in the runner's matchers": {
    'suite/arguments/equality-testers.test.ts': WHOLE_FILE,
    'suite/arguments/called-with.test.ts': [
      "agrees with the runner's toHaveBeenCalledWith on every pair of values",
    ],
    'suite/doubles/doubles.test.ts': [
      'a double equals only itself',
      'it prints its name, and its data as JSON',
    ],
    'suite/dispatch/large-tables.test.ts': [
      'a matcher in the call',
      'a matcher for a whole object in the call',
    ],
    'suite/doubles/members.test.ts': [
      'matchers that ask no equality tester tell two doubles apart',
      "arg.like and toMatchObject read a double's values, and toEqual does not",
    ],
    'suite/doubles/partial-and-forward.test.ts': [
      'it compares with data, but with no other double',
    ],
    'suite/rules/rules.test.ts': ['among many rules the same one wins as among few'],
  },
  "It needs `expect` to count as the runner's code, whose reads of a double are not recorded": {
    'suite/chains/chains.test.ts': ['the recording is no call, and each step of a run is one'],
    'suite/doubles/doubles.test.ts': [
      ...['a class', 'Map', 'subclass of Map', 'subclass of Set', 'Date', 'URL'].map(
        (row) => `printers and failing matchers record no call: ${row}`,
      ),
      'members nest, and failures give the whole path',
      "the runner's turning a member into text is no failure",
    ],
    'suite/drop-in/extended.test.ts': [
      'only then is absent, or what ignoreProps names, and tools leave no trace',
      'the rest of the library knows its doubles, by the names in the source',
    ],
    'suite/doubles/members.test.ts': [
      'is a mock function and a deep double',
      'a spread reads a property that has rules, and a printer does not',
      'calls is a member at any depth, and the spy matchers still work',
    ],
    'suite/doubles/partial-and-forward.test.ts': ['works on partials and deep doubles'],
    'failing/teardown.test.ts': [
      "a double in the runner's own failure does not crash the reporter",
    ],
  },
  "It needs the runner's own mocks or module registry": {
    'suite/matchers/matchers.test.ts': ['call order runs across ours and native mocks'],
    'suite/runner-mocks/native-mocks.test.ts': [
      '%s drops calls, but no rule',
      "survives the runner's resets between tests (%d)",
      "a failure names the user's call, not the runner's",
    ],
    'suite/native/like-native-mocks.test.ts': WHOLE_FILE,
    'suite/native/native-setters.test.ts': [
      'random programs do on our mock functions what they do on native ones',
      'resetAllMocks ends the native answers alone',
    ],
    'suite/runner-mocks/calls-to-native-mocks.test.ts': [
      'are met by new, after a reset of all mocks too',
      'a call that bypassed them outlasts %s',
      "see none of an earlier test's calls (%d)",
    ],
    'suite/plugin/hooks-and-clearing.test.ts': [
      'clearAllMocks drops calls, but no rule, count or remembered failure',
      'resetAllMocks drops calls, but no rule, count or remembered failure',
      'clearAllMocks reaches a nested sandbox',
    ],
    'suite/sandbox/sandboxes.test.ts': ['copies of the library share one state'],
  },
  "It expects the runner's notation for an object, a matcher or a diff": {
    'suite/diagnosis/failures.test.ts': [
      'shows the closest rule and the argument that differs',
      'argument 1: expected Any<Number>, received "1"',
    ],
    'failing/gallery.test.ts': [
      'arg.like misses by one field',
      'objectContaining misses by one field',
      'expect.any gets an instance of another class',
      'one line of a text differs',
      'one field of a large argument differs',
    ],
    'failing/teardown.test.ts': ['a huge cyclic argument crosses from the worker'],
  },
};

/** The further tests that cannot run on Node 20. */
export const LEFT_OUT_ON_20 = {
  'It needs expectFailure': {
    'failing/notes.test.ts': ['and passes none'],
    'failing/teardown.test.ts': [
      'a test marked as failing may fail by a missing call',
      'or by an unexpected one',
      'but must fail somehow',
    ],
  },
};
