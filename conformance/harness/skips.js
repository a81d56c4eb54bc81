// Every test of the suite that skips itself, with the reason. The harness fails on a skipped test
// that is not listed here, and on an entry whose test ran or does not exist.
//
// `runs` matches the names in suite-runs.js. A title is that of a test or of a `describe`.
export const SKIPS = [
  {
    reason: 'Only Vitest records how a returned promise settled',
    runs: /^(jest|node)/,
    file: 'suite/matchers/matchers.test.ts',
    titles: ['settled results'],
  },
  {
    reason: "Only Vitest gives a concurrent test's hooks that test's context",
    runs: /^(jest|node)/,
    file: 'suite/sandbox/concurrent-tests.test.ts',
    titles: ['hooks of tests that overlap'],
  },
  {
    reason: "Jest's jsdom environment has no fetch",
    runs: /^jest30: jsdom/,
    file: 'suite/patches/patches.test.ts',
    titles: ['fetch'],
  },
  {
    reason: "vmThreads gives the tests copies of the exports of Node's modules",
    runs: /vmThreads/,
    file: 'suite/patches/callers.vitest.test.ts',
    titles: ["a patch reaches the named exports of Node's modules, and leaves them"],
  },

  {
    reason: "Vitest 3's restoreMocks takes the spies of `spy: true` off before the first test",
    runs: /^vitest3: .*restoreMocks/,
    file: 'suite/runner-mocks/spied-modules.vitest.test.ts',
    titles: ['under spy: true, the original is the real code until the function has a rule'],
  },
  {
    reason: 'The file tests that a block with no test to run owes nothing',
    runs: /./,
    file: 'suite/sandbox/blocks.test.ts',
    titles: ['owes nothing'],
  },
  {
    reason: 'The file tests a call that arrives while Jest is skipping tests',
    runs: /^jest/,
    file: 'failing/skipped.jest.test.ts',
    titles: Array.from({ length: 100 }, (_, index) => `skipped ${index}`),
  },
];

const entriesOf = (runName) => SKIPS.filter(({ runs }) => runs.test(runName));

/** The `{ file, title }` of each test or group that a run must skip. */
export const skipsOf = (runName) =>
  entriesOf(runName).flatMap(({ file, titles }) => titles.map((title) => ({ file, title })));
