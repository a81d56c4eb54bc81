// The shapes in which table-driven tests are written. Each makes `count` rules and as many calls.
import v8 from 'node:v8';
import vm from 'node:vm';
import { median } from './samples.js';
import { expectAnswer, timeOf } from './work.js';

const byObject = (id) => ({ id });
const ruleOnObject = ({ when }, fn, id) => when(fn).calledWith({ id }).returns(id);

const tables = {
  'rules on objects': { add: ruleOnObject, argument: byObject },
  'rules made between calls': { add: ruleOnObject, argument: byObject, isInterleaved: true },
  'once() answers': { add: ({ when }, fn, id) => when(fn).returns(id).once(), argument: byObject },
  'one-offs': { add: ({ when }, fn, id) => when(fn).returns(id).oneOff(), argument: byObject },
  'drop-in calledWith': {
    add: (_, fn, id) => fn.calledWith({ id }).mockReturnValue(id),
    argument: byObject,
    isDropIn: true,
  },
};

export const TABLES = Object.keys(tables);

/** The total time in milliseconds, and the mebibytes in use: at the end, and for only the rules and their index. */
export function growTable(api, extended, name, count) {
  const { add, argument, isInterleaved, isDropIn } = tables[name];
  v8.setFlagsFromString('--expose-gc');
  const collect = vm.runInNewContext('gc');
  const heapUsed = () => (collect(), process.memoryUsage().heapUsed);

  const run = (atEnd) =>
    api.sandbox(() => {
      const fn = isDropIn ? extended.mockFn() : api.mock.fn();
      for (let id = 0; id < count; id++) {
        add(api, fn, id);
        if (isInterleaved) expectAnswer(fn(argument(id)), id);
      }
      if (!isInterleaved) for (let id = 0; id < count; id++) expectAnswer(fn(argument(id)), id);
      const result = atEnd?.();
      expectAnswer(fn.mock.calls.length, count);
      return result;
    });

  const rulesAlone = (atEnd) =>
    api.sandbox(() => {
      const fn = isDropIn ? extended.mockFn() : api.mock.fn();
      for (let id = 0; id < count; id++) add(api, fn, id);
      expectAnswer(fn(argument(0)), 0);
      const result = atEnd();
      for (let id = 1; id < count; id++) expectAnswer(fn(argument(id)), id);
      return result;
    });
  const keptBy = (work) => {
    const before = heapUsed();
    return (work(heapUsed) - before) / 2 ** 20;
  };

  const [heap, rules] = [keptBy(run), keptBy(rulesAlone)];
  // The same amount of warming up at either size.
  for (let done = 0; done < 30_000; done += count) run();
  return { heap, rules, time: median([1, 2, 3, 4, 5].map(() => timeOf(run))) / 1000 };
}
