// Runs both sides of a row of docs/moving-over.md against the same calls, and compares what happens.
import * as library from 'mockwright';
import { mockFn } from 'mockwright/extended';
import sinon from 'sinon';
import { outcomeOf } from '../support/programs';
import { expect, native, test } from '../support/runner';
import * as peer from './peer';

const MANY = [[1, 2], [], ['a'], [{ id: 1, more: 2 }], [{ id: 2 }], [1], ['a', 'b']];
const SCENARIOS = [[], [[1]], [[2]], [[1], [1]], [[2], [1]], MANY];
const [x, error] = [{ the: 'answer' }, new Error('refused')];

class Class {
  key() {
    return 'real';
  }
}

/** What a caller would see, or 'fails' if the test would. */
async function observe(code: string, makeFn: () => unknown, calls: unknown[][]) {
  const isCheck = (line: string) => /^(expect\(|sinon\.assert)/.test(line);
  const lines = code.split('; ');
  const object = Object.defineProperty({ key: () => 'real' }, 'port', {
    get: () => 80,
    configurable: true,
  });
  try {
    return await library.sandbox(async () => {
      const self = { fn: makeFn() };
      const names = {
        ...peer,
        ...library,
        ...self,
        jest: native,
        sinon,
        expect,
        object,
        Class,
        x,
        error,
        code: String,
      };
      delete (names as any).default;
      const run = (line: string) =>
        new Function(...Object.keys(names), `return ${line}`)(...Object.values(names));
      const [made] = lines.filter((line) => !isCheck(line)).map(run);
      // A row that only makes something is judged by what it makes.
      const subject = /^[\w.]+\([^)]*\)$/.test(code) && !code.startsWith('fn.') ? made : undefined;
      const seen: unknown[] = [subject instanceof Class];
      for (const args of calls) {
        const outcome = await outcomeOf(() => (self.fn as any).apply(self, args));
        seen.push(
          outcome.map((part) => (part === self ? 'self' : part)),
          object.key(),
          (object as any).port,
        );
        const fn = subject?.key ?? subject;
        if (fn) seen.push(fn(...args), fn.callCount ?? fn.mock.calls.length);
      }
      lines.filter(isCheck).forEach(run);
      return seen;
    });
  } catch (thrown) {
    if (/^(Reference|Type|Syntax)Error/.test(String(thrown))) throw thrown;
    return 'fails';
  } finally {
    sinon.restore();
  }
}

/** @param mayContradict For two rows together, which may be such that no test can pass. */
export function checkRow(source: string, theirs: string, ours: string, mayContradict = false) {
  const theirFn = source === 'sinon' ? () => sinon.stub() : () => (peer as any).mock().fn;
  test(`${theirs} is ${ours}`, async () => {
    const all = async (code: string, makeFn: () => unknown) => {
      const seen = [];
      for (const calls of SCENARIOS) seen.push(await observe(code, makeFn, calls));
      return seen;
    };
    const expected = await all(theirs, theirFn);
    expect(await all(ours, mockFn)).toEqual(expected);
    expect(expected).not.toEqual(await all('undefined', theirFn));
    if (!mayContradict) expect(expected).not.toEqual(SCENARIOS.map(() => 'fails'));
  });
}
