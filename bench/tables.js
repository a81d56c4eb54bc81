// The shapes in which table-driven tests are written. Each makes `count` rules and as many calls.
import v8 from 'node:v8';
import vm from 'node:vm';
import { median } from './samples.js';
import { expectAnswer, timeOf } from './work.js';

const byObject = (id) => ({ id });
const ruleOnObject = ({ when }, fn, id) => when(fn).calledWith({ id }).returns(id);

const ruleOn = (argument) => ({
  add: ({ when }, fn, id) => when(fn).calledWith(argument(id)).returns(id),
  argument,
});
const references = Array.from({ length: 1000 }, () => ({ kind: 'row' }));

function bufferOf(id) {
  const buffer = Buffer.alloc(64);
  buffer.writeUInt16LE(id, 32);
  return buffer;
}

const tables = {
  'rules on objects': { add: ruleOnObject, argument: byObject },
  'rules on URLs': ruleOn((id) => new URL(`https://shop.invalid/items/${id}`)),
  'rules on Buffers': ruleOn(bufferOf),
  'rules with arg.same': {
    add: ({ when, arg }, fn, id) => when(fn).calledWith(arg.same(references[id])).returns(id),
    argument: (id) => references[id],
  },
  'rules on chains': {
    add: ({ when }, fn, id) =>
      when(fn, (query) => query('users').where('id', id).first()).returns(id),
    call: (fn, id) => fn('users').where('id', id).first(),
  },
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
  const { call = (fn, id) => fn(argument(id)) } = tables[name];
  v8.setFlagsFromString('--expose-gc');
  const collect = vm.runInNewContext('gc');
  const heapUsed = () => (collect(), process.memoryUsage().heapUsed);

  const run = (atEnd) =>
    api.sandbox(() => {
      const fn = isDropIn ? extended.mockFn() : api.mock.fn();
      for (let id = 0; id < count; id++) {
        add(api, fn, id);
        if (isInterleaved) expectAnswer(call(fn, id), id);
      }
      if (!isInterleaved) for (let id = 0; id < count; id++) expectAnswer(call(fn, id), id);
      const result = atEnd?.();
      expectAnswer(fn.mock.calls.length, count);
      return result;
    });

  const rulesAlone = (atEnd) =>
    api.sandbox(() => {
      const fn = isDropIn ? extended.mockFn() : api.mock.fn();
      for (let id = 0; id < count; id++) add(api, fn, id);
      expectAnswer(call(fn, 0), 0);
      const result = atEnd();
      for (let id = 1; id < count; id++) expectAnswer(call(fn, id), id);
      return result;
    });
  const keptBy = (work) => {
    const before = heapUsed();
    return (work(heapUsed) - before) / 2 ** 20;
  };

  const [heap, rules] = [keptBy(run), keptBy(rulesAlone)];
  // The same amount of warming up at either size.
  for (let done = 0; done < 30_000; done += count) run();
  return { heap, rules, time: median(Array.from({ length: 21 }, () => timeOf(run))) / 1000 };
}
