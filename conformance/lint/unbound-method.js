const PRELUDE = `
declare class Db { private secret; save(row?: object): void; static open(): Db; load?(): void; on(fn: unknown): Db }
declare const db: Db, other: Db, flag: boolean;
`;
const OURS = `import { arg, callsOf, explain, onCall, patch, reset, untilCalled, verify, when } from 'mockwright';`;

const right = (code, imports = OURS) => ({
  name: `${imports === OURS ? '' : imports} ${code}`.trim(),
  code: `${imports}${PRELUDE}${code}`,
});
const wrong = (code, imports) => ({
  ...right(code, imports),
  errors: [{ messageId: 'unboundWithoutThisAnnotation', line: 4 }],
});

export const valid = [
  right('when(db.save).once();'),
  right('verify(db.save); reset(db.save); callsOf(db.save); explain(db.save);'),
  right('untilCalled(db.save); onCall(db.save, () => {}); arg.same(db.save);'),
  right('when(db?.save); when(db.load!); when(db.save as () => void); when(db["save"]);'),
  right('when(flag ? db.save : other.save); when(db.load ?? db.save);'),
  right('when(db.save).calledWith(other.save);'),
  right('when(db, (db: Db) => db.on(other.save).on(flag ? other.save : 1));'),
  right('when(db, (db: Db) => db.on(1).save);'),
  right('when(db, function (db: Db) { return db.on(other.save); });'),
  right('when(db.save, (save) => save()); when(Db.prototype.save);'),
  right('const { save } = db; when(save); expect(save).toHaveBeenCalled();'),
  right('const save = db.save; when(save);'),
  right('expect(db.save).toHaveBeenCalledWith(other.save); expect.soft(db.save).toBeDefined();'),
  right('test("a", (context) => context.expect(db.save).toHaveBeenCalled());'),
  right('jest.mocked(db.save); vi.mocked(db.save);'),
  right('check(db.save).toHaveBeenCalled();', `import { expect as check } from 'vitest';`),
  right('given(db.save);', `import { when as given } from 'mockwright';`),
  right('mw.when(db.save); mw.arg.same(db.save);', `import * as mw from 'mockwright';`),
  right('mw.when(db.save);', `import mw = require('mockwright');`),
  right('mw.when(db.save);', `const mw = require('mockwright');`),
  right('given(db.save);', `const { when: given } = require('mockwright');`),
  right('given(db.save);', `const given = require('mockwright').when;`),
  right('when(db.save);', `const { when } = await import('mockwright');`),
  right('mw.when(db.save);', `import mw from 'mockwright';`),
  right('mw["when"](db.save); (mw as any).when?.(db.save);', `import * as mw from 'mockwright';`),
  right('const match = arg, given = when; match.same(db.save); given(db.save);'),
  right('same(db.save);', `const { arg: { same } } = require('mockwright');`),
  right('require("mockwright").when(db.save); (await import("mockwright")).when(db.save);', ''),
  right(
    'when(db.save);',
    `const require = createRequire(import.meta.url), { when } = require('mockwright');`,
  ),
  right('function run() { const { when } = require(`mockwright`); when(db.save); }', ''),
  right('runner.vi.mocked(db.save);', `import * as runner from 'vitest';`),
  right('helper.mocked(db.save);', `const { jest: helper } = require('@jest/globals');`),
  right(
    'mockReset(db.save); mockedFn(db.save);',
    `import { mockedFn, mockReset } from 'mockwright/extended';`,
  ),
  { ...right('[0].map(Db.open);'), options: [{ ignoreStatic: true }] },
];

export const invalid = [
  wrong('[{}].forEach(db.save);'),
  wrong('[0].map(Db.open);'),
  wrong('const { save } = db;'),
  wrong('const { save } = db; when(save); save();'),
  wrong('const save = db.save; when(save); setTimeout(save);'),
  wrong('when(db.save).answers(other.save);'),
  wrong('when(wrap(db.save));'),
  wrong('when(db, other.save);'),
  wrong('when(db, (db: Db) => db.on(wrap(other.save)));'),
  wrong('when(db, (db: Db) => other.on(other.save));'),
  wrong('when(db, (db: Db) => db.on(1)).answers((row: Db) => row.on(other.save));'),
  wrong('run(db, (db: Db) => db.on(other.save));'),
  wrong('patch.value(globalThis, "save", db.save);'),
  wrong('expect(db.save).toThrow();'),
  wrong('expect(() => setTimeout(db.save)).toBeDefined();'),
  wrong('request(app).get("/").expect(db.save);'),
  wrong('spy.calledWith(db.save);'),
  wrong('function run(when: Function) { when(db.save); }'),
  wrong('when(db.save);', `import { when } from 'jest-when';`),
  wrong('when(db.save);', `const { when } = require('mockwright-extras');`),
  wrong('when(db.save);', ''),
  wrong('import("mockwright").when(db.save);', ''),
  wrong('loader.require("mockwright").when(db.save);', ''),
  wrong('mw[key](db.save);', `import * as mw from 'mockwright';`),
  wrong('var a = b, b = a; a(db.save);'),
];
