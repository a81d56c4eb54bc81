// A test's own work may use its answer after the test has ended. That is not a call of the later test.
import { sleep } from '../support/code';
import { expect, native, test } from '../support/runner';

const [inTimer, afterAwait] = [native.fn(), native.fn()];
const waiting = { forTimer: false, forAwait: false };

async function until(isDone: () => boolean) {
  while (!isDone()) await sleep(1);
}

const symbolsOfPromise = () => Object.getOwnPropertySymbols(Promise.resolve()).length;
let symbolsBefore: number;

test('leaves a timer and a promise running', () => {
  symbolsBefore = symbolsOfPromise();
  inTimer.mockReturnValueOnce(1);
  const timer = setInterval(() => waiting.forTimer && (clearInterval(timer), inTimer()), 1);
  afterAwait.mockReturnValueOnce(1);
  void until(() => waiting.forAwait).then(() => afterAwait());
});

test('is running when the timer calls', async () => {
  waiting.forTimer = true;
  await until(() => inTimer.mock.calls.length > 0);
});

test('is running when the promise calls', async () => {
  waiting.forAwait = true;
  await until(() => afterAwait.mock.calls.length > 0);
});

test('promises have gained no properties meanwhile', () => {
  expect(symbolsOfPromise()).toBe(symbolsBefore);
});
