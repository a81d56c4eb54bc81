// The measurements that are taken with a library's adapter. Every answer is checked.
import { median } from './samples.js';

const WARM_UP_MS = 300;
const MEASURE_MS = 500;

export function expectAnswer(actual, expected) {
  if (actual !== expected) throw new Error(`The answer was ${actual}, not ${expected}.`);
}

/** Microseconds that `work` takes. */
export function timeOf(work) {
  const started = performance.now();
  work();
  return (performance.now() - started) * 1000;
}

/** The median of what `batch` returns, once the code is warm. */
function medianWhenWarm(batch) {
  const repeatFor = (ms) => {
    const results = [];
    const end = performance.now() + ms;
    do results.push(batch());
    while (performance.now() < end);
    return results;
  };
  repeatFor(WARM_UP_MS);
  return median(repeatFor(MEASURE_MS));
}

export function tenCalls(store) {
  for (let call = 0; call < 5; call++) expectAnswer(store.get('key'), 1);
  for (let call = 0; call < 4; call++) expectAnswer(store.size(), 2);
  expectAnswer(store.save(3), true);
}

export function callRepeatedly(fn, count) {
  for (let call = 0; call < count; call++) expectAnswer(fn('key'), 1);
}

export const keysOf = (count) => Array.from({ length: count }, (_, index) => `/users/${index}`);

/** Needs `--expose-gc`. */
export function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** Each returns a figure, or undefined if the library cannot do the work. */
export const work = {
  test(library) {
    const count = 500;
    return medianWhenWarm(
      () =>
        timeOf(() => {
          for (let test = 0; test < count; test++) library.test(tenCalls);
        }) / count,
    );
  },

  call(library) {
    const count = 2000;
    return medianWhenWarm(() =>
      library.oneRule((fn) => (timeOf(() => callRepeatedly(fn, count)) * 1000) / count),
    );
  },

  rules(library) {
    if (!library.rules) return undefined;
    const keys = keysOf(200);
    const count = 2000;
    const callEach = (fn) => {
      for (let call = 0; call < count; call++) expectAnswer(fn(keys[call % 200]), call % 200);
    };
    return medianWhenWarm(() => library.rules(keys, (fn) => timeOf(() => callEach(fn)) / count));
  },

  patch(library) {
    const count = 200;
    const send = () => {};
    const mailer = { send };
    const check = () => expectAnswer(mailer.send === send, false);
    const patchRepeatedly = () => {
      for (let turn = 0; turn < count; turn++) library.patch(mailer, check);
      expectAnswer(mailer.send, send);
    };
    return medianWhenWarm(() => timeOf(patchRepeatedly) / count);
  },

  heap(library) {
    if (library.records === false) return undefined;
    const count = 20_000;
    return library.oneRule((fn) => {
      callRepeatedly(fn, 1000);
      const before = heapUsed();
      callRepeatedly(fn, count);
      const kept = heapUsed() - before;
      // Keeps the mock function, and so its calls, alive until here.
      callRepeatedly(fn, 1);
      return kept / count;
    });
  },
};
