import assert from 'node:assert';
import { declareSmokeTests } from './smoke.ts';

declare const Deno: any;

declareSmokeTests({
  test: (title, body) => Deno.test(title, async () => void (await body())),
  beforeEach: (hook) => Deno.test.beforeEach(hook),
  afterEach: (hook) => Deno.test.afterEach(hook),
  failures: { 'node:assert': () => assert.equal(1, 2) },
  origins: ['other-runners/billing.ts', /billing/],
  source: Deno.readTextFileSync('other-runners/smoke.ts').split('\n'),
  hasAsyncContext: true,
});
