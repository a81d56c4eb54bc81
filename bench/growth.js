// Mockwright alone, at one size and at ten times that. Each workload calls `atPeak` when it uses the most memory.
import { mock, sandbox, when } from '../dist/index.js';
import { mockwrightAdapter } from './adapters.js';
import { callRepeatedly, expectAnswer, heapUsed, keysOf, tenCalls, timeOf } from './work.js';

const library = mockwrightAdapter({ mock, when }, sandbox);

const workloads = {
  calls: (count, atPeak) =>
    library.oneRule((fn) => {
      callRepeatedly(fn, count);
      atPeak();
    }),

  rules(count, atPeak) {
    const keys = keysOf(count);
    library.rules(keys, (fn) => {
      keys.forEach((key, index) => expectAnswer(fn(key), index));
      atPeak();
    });
  },

  doubles: (count, atPeak) =>
    sandbox(() => {
      for (let index = 0; index < count; index++) {
        const store = mock('Store');
        when(store.size).returns(index).once();
        expectAnswer(store.size(), index);
      }
      atPeak();
    }),

  tests(count, atPeak) {
    for (let index = 0; index < count; index++) library.test(tenCalls);
    atPeak();
  },
};

/** The total time in milliseconds, and the peak memory in mebibytes. */
export function grow(name, count) {
  const run = (atPeak) => workloads[name](count, atPeak);
  for (let round = 0; round < 3; round++) run(() => {});
  const before = heapUsed();
  let peak;
  run(() => (peak = heapUsed()));
  heapUsed();
  return { time: timeOf(() => run(() => {})) / 1000, heap: (peak - before) / 2 ** 20 };
}
