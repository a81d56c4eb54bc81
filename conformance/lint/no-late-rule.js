const OURS = `import { arg, getter, mock, partialData, patch, sandbox, verify, when } from 'mockwright';`;
const NEVER = 'when(db.save).never()';
const CHAIN = 'when(db, (db) => db.from("user").remove()).never()';
const NOT_CALLED = 'expect(db.save).not.toHaveBeenCalled()';

const inTest = (body) => `test('a', async () => { ${body} });`;
const right = (code, imports = OURS) => ({ name: code, code: `${imports}\n${code}` });

/** `instead` is what the suggestion puts in place of `rule`, or null if there must be none. */
function wrong(code, { rule = NEVER, instead = NOT_CALLED, messageId = 'last', imports } = {}) {
  const example = right(code, imports);
  const output = example.code.replace(rule, instead);
  const suggestions = instead ? [{ messageId: 'useExpect', output }] : [];
  return { ...example, errors: [{ messageId, column: code.indexOf(rule) + 1, suggestions }] };
}
const last = (rule, instead, imports) =>
  wrong(inTest(`run(); ${rule};`), { rule, instead, imports });

export const valid = [
  ...[
    'run();',
    'await done;',
    'return done;',
    'new Service(db);',
    'service.state = 1;',
    'const [first] = rows;',
    'for (const row of rows) {}',
    'expect(run()).toBe(1);',
    'expect(run).not.toThrow();',
    'expect(done).resolves.toBe(1);',
    'when(db.load).returns(run());',
    'patch(db, "load")();',
    'if (flag) { run(); }',
  ].map((after) => right(inTest(`${NEVER}; ${after}`))),
  right(inTest(`if (flag) { ${NEVER}; } run();`)),
  right(inTest(`for (const row of [1, 2]) { run(row); ${NEVER}; }`)),
  right(inTest(`while (next()) ${NEVER};`)),
  right(inTest(`try { ${NEVER}; } finally { run(); }`)),
  right(inTest(`using service = open(); ${NEVER};`)),
  right(inTest(`const forbid = () => { ${NEVER}; }; forbid(); run();`)),
  right(inTest('run(); when(db.save).once();')),
  right(inTest('run(); when(db.save).atLeast(1).atMost(2);')),
  right(inTest('const rule = when(db.save); run(); rule.atMost(1);')),
  right(inTest('when(getter(config, "port")).never(); expect(server.port).toBe(1);')),
  right(inTest('const port = getter(config, "port"); when(port).never(); server.port;')),
  right(
    `class Cart { get total() { return 1; } } const cart = new Cart(); ${inTest(`${NEVER}; expect(cart.total).toBe(1);`)}`,
  ),
  right(inTest(`${CHAIN}; run();`)),
  right(inTest(`${CHAIN}; await query;`)),
  right(inTest(`${NEVER}; when(open(), (db) => db.load());`)),
  right(inTest(`${NEVER}; when(db, (db) => db.load()).returns(run());`)),
  right(inTest(`${NEVER}; mock.fn()();`)),
  right(inTest('run(); when(db, (db) => db.retry().never()).returns(1);')),
  right(inTest('when(db, (db) => db.open().size).never(); expect(table.size).toBe(1);')),
  right(inTest('when(db, steps).never(); expect(table.size).toBe(1);')),
  right(`test('a', (done) => { run(done); ${NEVER}; });`),
  right(`test.each([1])('a', (row, done) => { run(done); ${NEVER}; });`),
  right(`beforeEach(() => { ${NEVER}; });`),
  right(`test.beforeEach(() => { ${NEVER}; });`),
  right(`describe('a', () => { ${NEVER}; });`),
  right(`function forbidSaving() { ${NEVER}; }`),
  right(`${NEVER};`),
  right(inTest(`${NEVER};`), `import { when } from 'another';`),
];

export const invalid = [
  last(NEVER, NOT_CALLED),
  last('when(db.save).atMost(2)', 'expect(db.save).toHaveBeenCalledAtMost(2)'),
  last(
    'when(db.save).never().calledWith(1, { a })',
    'expect(db.save).not.toHaveBeenCalledWith(1, { a })',
  ),
  last(
    'when(db.save).calledWith(1, arg.rest()).never()',
    'expect(db.save).toHaveBeenCalledTimesWith(0, 1, arg.rest())',
  ),
  last('when(db.save).calledWith(1).atMost(2)', null),
  last('when(patch(Date, "now")).never()', null),
  last(CHAIN, null),
  last('when(db, (db) => db.load()).resolves([]).atMost(1)', null),
  last('when(db, (db) => db.open().size).never()', null),
  last('when(db, steps).never()', null),
  wrong(inTest(`run(); ${CHAIN}; expect(result.id).toBe(1);`), { rule: CHAIN, instead: null }),
  wrong(inTest('when(db, (db) => { return db.load(); }).never(); result.id;'), {
    rule: 'when',
    instead: null,
  }),
  wrong(`afterEach(() => { ${CHAIN}; });`, { rule: CHAIN, instead: null, messageId: 'afterHook' }),
  wrong(inTest(`mock.module(db); run(); ${NEVER};`), {
    imports: `${OURS} import * as db from './db';`,
  }),
  last('given(db.save).never()', NOT_CALLED, `import { when as given } from 'mockwright';`),
  last('mw.when(db.save).never()', NOT_CALLED, `const mw = require('mockwright');`),
  ...[
    'verify(db);',
    'when(db.load).calledWith(arg.any()).returns({ id: -1 });',
    'when(db, (db) => db.from("user").where(eq(users.id, 1)).all()).resolves([]);',
    'when(db, function (db) { return db.load(); }).once();',
    'when(db.load).resolves(partialData({ id: 1 }));',
    'when(Mailer).returns(mock(Mailer));',
    'mock.module(mail); patch.value(process.env, "TZ", "UTC");',
    'const ids = [1]; expect(result.ids).toEqual(ids);',
    'expect(db.load).toHaveBeenCalledWith(expect.any(String));',
  ].map((after) => wrong(inTest(`await run(); ${NEVER}; ${after}`))),
  wrong(inTest(`if (flag) { ${NEVER}; } else { run(); }`)),
  wrong(inTest(`try { run(); } catch { ${NEVER}; }`)),
  wrong(inTest(`for (const row of [1, 2]) ${NEVER};`)),
  wrong(inTest(`sandbox(() => { run(); ${NEVER}; }); run();`)),
  wrong(`it('a', () => ${NEVER});`),
  wrong(`it.concurrent.each([1])('a', function (row) { run(row); ${NEVER}; }, 100);`),
  wrong(`test.each\`row\`('a', () => { ${NEVER}; });`),
  wrong(`test('a', (context) => { run(context.task); ${NEVER}; });`),
  wrong(`check('a', () => { ${NEVER}; });`, {
    imports: `${OURS} import { test as check } from 'vitest';`,
  }),
  wrong(`check.each\`row\`('a', () => { ${NEVER}; });`, {
    imports: `${OURS} import { test as check } from 'vitest';`,
  }),
  wrong(`runner.it.skipIf(flag)('a', () => { ${NEVER}; });`, {
    imports: `${OURS} import * as runner from 'vitest';`,
  }),
  wrong(`test('a', () => { ${NEVER}; });`, { imports: `${OURS} import test from 'node:test';` }),
  wrong(`test.afterEach(() => { ${NEVER}; });`, {
    imports: `${OURS} import test from 'node:test';`,
    messageId: 'afterHook',
  }),
  wrong(`afterEach(() => { ${NEVER}; });`, { messageId: 'afterHook' }),
  wrong(`afterAll(() => { ${NEVER}; jest.useRealTimers(); });`, { messageId: 'afterHook' }),
];
