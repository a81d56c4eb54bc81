// Generates the Kysely queries that the compiler is timed on: as rules, and as plain calls.
export const CHAINS = 200;
const TABLES = 20;

const range = (count, each) => Array.from({ length: count }, (_, index) => each(index));

const schema = `import type { Generated } from 'kysely';
export interface Schema {
${range(TABLES, (n) => `  t${n}: { id: Generated<number>; parent: number; name${n}: string; size: number | null; at: Date };`).join('\n')}
}
`;

/** Each gives a query on a table, and its answer. `id` is an expression for a number. */
const QUERIES = [
  (n, id) => [
    `selectFrom('t${n}').select('name${n}').where('id', '=', ${id}).execute()`,
    `[{ name${n}: 'a' }]`,
  ],
  (n, id) => [
    `selectFrom('t${n}').selectAll().where('parent', '=', ${id}).executeTakeFirst()`,
    `{ id: 1, parent: 1, name${n}: 'a', size: null, at: new Date() }`,
  ],
  (n, id) => [
    `selectFrom('t${n}').select(['id', 'size']).where('size', '>', ${id}).orderBy('at').limit(5).execute()`,
    '[{ id: 1, size: 2 }]',
  ],
  (n, id, m = (n + 1) % TABLES) => [
    `selectFrom('t${n}').innerJoin('t${m}', 't${m}.id', 't${n}.parent').select(['name${n}', 'name${m} as owner']).where('t${n}.id', '=', ${id}).execute()`,
    `[{ name${n}: 'a', owner: 'b' }]`,
  ],
  (n, id) => [
    `insertInto('t${n}').values({ parent: ${id}, name${n}: 'a', at: new Date() }).returning('id').executeTakeFirstOrThrow()`,
    '{ id: 1 }',
  ],
  (n, id) => [
    `updateTable('t${n}').set({ size: 1 }).where('id', '=', ${id}).returning('size').execute()`,
    '[{ size: 1 }]',
  ],
  (n, id) => [
    `deleteFrom('t${n}').where('id', '=', ${id}).returning('name${n}').executeTakeFirst()`,
    'undefined',
  ],
];

function filesOf(head, statementOf, idOf = String) {
  const statements = range(CHAINS, (index) =>
    statementOf(...QUERIES[index % QUERIES.length](index % TABLES, idOf(index))),
  );
  const imports = "import type { Kysely } from 'kysely';\nimport type { Schema } from './schema';";
  return { 'schema.ts': schema, 'queries.ts': [imports, head, ...statements].join('\n') };
}

const double =
  "import { arg, mock, when } from 'mockwright';\nconst db = mock<Kysely<Schema>>('db');";
const rule = (query, answer) => `when(db, (db) => db.${query}).resolves(${answer}).once();`;

/** The files of each project. The last, which the others are compared with, does not load Mockwright. */
export const chainProjects = {
  'chain rules': filesOf(double, rule),
  'with arg.any()': filesOf(double, rule, () => 'arg.any()'),
  'plain calls': filesOf('declare const db: Kysely<Schema>;', (query) => `void db.${query};`),
};
