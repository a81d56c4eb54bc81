// A page has no runner, so this runs the tests in order and posts their results to the server.
import { declareSmokeTests } from './smoke.ts';

const tests: [title: string, body: () => unknown][] = [];
const before: (() => void)[] = [];
const after: (() => void)[] = [];

class AssertionError extends Error {
  override name = 'AssertionError';
}

declareSmokeTests({
  test: (title, body) => void tests.push([title, body]),
  beforeEach: (hook) => void before.push(hook),
  afterEach: (hook) => void after.push(hook),
  failures: {
    'an AssertionError': () => {
      throw new AssertionError('expected 1 to equal 2');
    },
  },
  origins: [/billing/],
  source: (await (await fetch('/other-runners/smoke.ts?source')).text()).split('\n'),
  hasAsyncContext: false,
});

const results: { title: string; error?: string }[] = [];
for (const [title, body] of tests) {
  try {
    for (const step of [...before, body, ...after]) await step();
    results.push({ title });
  } catch (error: any) {
    results.push({ title, error: `${error}\n${error.stack}` });
  }
}
await fetch('/results', { method: 'POST', body: JSON.stringify(results) });
