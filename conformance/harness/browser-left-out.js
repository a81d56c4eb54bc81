// The tests of suite/ and failing/ that cannot work in a browser. They still run, and each must fail
// with an error that matches its group's `says`, so that an entry cannot outlive its reason.
// `WHOLE_FILE` in place of the titles is for a file that cannot even load, and stops it from running.
import { WHOLE_FILE } from './test-files.js';

export const LEFT_OUT = [
  {
    reason: "use Node's own modules or `process`",
    says: /This test needs Node/,
    titles: {
      'suite/sandbox/concurrent-tests.test.ts': [
        "meets the running test's rules: Ada",
        "meets the running test's rules: Bo",
      ],
      'suite/doubles/callers.vitest.test.ts': WHOLE_FILE,
      'suite/patches/callers.vitest.test.ts': WHOLE_FILE,
      'suite/patches/values-in-node.test.ts': WHOLE_FILE,
      'suite/patches/patches.test.ts': [
        "a module of Node's",
        "the runner's own calls neither use up a patch nor are broken by it",
        'process.env is replaced as a whole',
        'an accessor of all instances, and a read-only built-in',
        "/process.env.PATH cannot be patched.*getter\\(process, 'env'\\)/",
        'a patched built-in can be a callback with no caller',
      ],
      'suite/patches/callers.test.ts': [
        ...['some-package', 'jest-helpers'].map(
          (name) => `is met by the top-level code and timers of ${name}`,
        ),
      ],
      'suite/patches/promisified.test.ts': [
        'runs its own real code until there is a rule, and then meets that',
        ...['exec', 'execFile', 'exists', 'setTimeout', 'setImmediate'].map(
          (name) => `follows Node's convention for ${name}`,
        ),
      ],
      'suite/watching/watching.test.ts': ['writes the stored format'],
    },
  },
  {
    reason: 'give the library a path, which it refuses',
    says: /UsageError: .*a browser|'The option from names the path|'logCalls\(path\) writes to a file/,
    titles: {
      'suite/patches/patches.test.ts': [
        ...['billing', 'billing/invoice.ts', 'billing/invoice'].map(
          (path) =>
            `a billing module sees a fixed Date.now, and the rest the real one: from support/src/${path}`,
        ),
        '/no such file or folder/',
        'from names both the folder and the file of that name',
      ],
      'suite/watching/watching.test.ts': [
        'works while the file system is patched, and with any argument',
        'a path that cannot be written is refused at once',
      ],
    },
  },
  {
    reason: 'read their own line from a stack, which only Node maps (see browser/locations)',
    says: /Cannot read properties of null/,
    titles: {
      'suite/diagnosis/failures.test.ts': [
        "locations are source lines, and the top frame is the user's",
      ],
    },
  },
  {
    reason: 'need async context, and get the UsageError',
    says: /UsageError: .*A browser has no async context/,
    titles: {
      'suite/sandbox/concurrent-tests.test.ts': [
        'see only their own rules, calls, patches and writes',
        'also under each: a',
        'also under each: b',
        'and one that patches nothing sees the real code',
        "drops none of another's calls (true)",
        "drops none of another's calls (false)",
        'first',
        'second',
      ],
      'suite/sandbox/environments.test.ts': [
        'two runs that overlap each see their own rules, and the test sees neither',
      ],
      'suite/dispatch/no-async-context.test.ts': [
        'a rule made with no context is refused, and sandbox is the remedy (1)',
        'a rule made with no context is refused, and sandbox is the remedy (2)',
        'gives that test a call with no context (true)',
      ],
      'suite/patches/concurrent-tests.test.ts': WHOLE_FILE,
      'suite/sandbox/no-plugin.vitest.test.ts': WHOLE_FILE,
      'suite/sandbox/async-contexts.test.ts': WHOLE_FILE,
      'suite/sandbox/overlaps-and-timeouts.vitest.test.ts': WHOLE_FILE,
      'suite/sandbox/sandboxes.test.ts': ['two that overlap each see their own rules and calls'],
      'failing/concurrent.test.ts': [
        'the innocent one',
        'the one with a missing call',
        'the one with a swallowed call',
        'the one that fails by itself',
        'the one that times out',
      ],
      'suite/sandbox/concurrent-blocks.vitest.test.ts': WHOLE_FILE,
      'failing/late.test.ts': WHOLE_FILE,
      'failing/notes.test.ts': ['of a concurrent test too'],
      'failing/overlapping-hook.test.ts': ["is not given the call of another group's beforeAll"],
    },
  },
  {
    reason: 'need async context to know which test a call came from',
    titles: {
      'suite/dispatch/late-calls.test.ts': WHOLE_FILE,
      'suite/dispatch/late-calls.vitest.test.ts': WHOLE_FILE,
    },
  },
  {
    reason: 'need to distinguish a proxy from its target',
    says: /expected false to be true|proxy that has been revoked/,
    titles: {
      'suite/drop-in/members.test.ts': ["what is behind another library's proxy is not changed"],
      'suite/arguments/copies.test.ts': ['proxy keeps its identity'],
      'suite/arguments/lookup.test.ts': ['looking a rule up runs no trap of a proxy'],
    },
  },
  {
    reason: 'wait for a test that got the UsageError',
    // The JSON report has this in place of a timeout's message.
    says: /STACK_TRACE_ERROR|timed out/,
    titles: {
      'suite/dispatch/no-async-context.test.ts': ['gives that test a call with no context (false)'],
    },
  },
  {
    reason: 'need async context to separate the rest of a timed-out test from the next test',
    says: /leaked/,
    titles: {
      'failing/timeouts.test.ts': [
        'what is left of it neither fails the next test nor leaks into it',
      ],
    },
  },
  {
    reason: 'need async context for the note that names the test a late call came from',
    says: /to not be called at all/,
    titles: { 'failing/gallery.test.ts': ['and its call lands in the next'] },
  },
];
