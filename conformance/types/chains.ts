// The rule of `when(double, chain)`.
import { arg, inOrder, mock, partialData, when, type Rule } from 'mockwright';
import { mockDeep } from 'mockwright/extended';
import { fits, is, item, type Item } from './extended/shared';

interface Query<Row> {
  where<K extends keyof Row>(column: K, value: Row[K]): Query<Row>;
  like(some: Row, options?: { limit: number }): Query<Row>;
  pick<K extends keyof Row>(...columns: K[]): Query<Pick<Row, K>>;
  all(): Promise<Row[]>;
  count(): number;
  each(): Generator<Row>;
  stream(): AsyncIterable<Row>;
  run(): Promise<void>;
  later(): Builder<Row>;
  readonly kind: 'read' | 'write';
}
interface Builder<Row> extends PromiseLike<Row> {
  twice(): Builder<Row[]>;
}
interface Db {
  from(table: 'items'): Query<Item>;
  from(table: 'names'): Query<{ name: string }>;
  save<T extends Item>(items: T[]): T[];
  save<T extends Item>(item: T): T;
}
const db = mock<Db>('Db');

// The answer's type is the chain's result, with its overloads and generics resolved.
const ids = when(db, (db) => db.from('items').pick('id').all());
declare const answer: Parameters<typeof ids.returns>[0];
is<Promise<Pick<Item, 'id'>[]>>()(answer);
ids.resolves([{ id: 1 }]);
when(db, (db) => db.from('names').all()).resolves([{ name: 'Ada' }]);
when(db, (db) => db.from('items').all()).resolves([partialData({ id: 1 })]);
when(db, (db) => db.from('items').run()).resolves();
when(db, (db) => db.from('items').kind).returns('read');
when(mockDeep<Db>(), (db) => db.from('items').count()).returns(1);
// @ts-expect-error wrong field
ids.resolves([{ id: '1' }]);
// @ts-expect-error a field that was not picked
ids.resolves([{ id: 1, maker: item.maker }]);
// @ts-expect-error a field is missing
ids.resolves([{}]);
// @ts-expect-error a promise is needed
ids.returns([{ id: 1 }]);
// @ts-expect-error the answer of another overload
when(db, (db) => db.from('names').all()).resolves([item]);
// @ts-expect-error wrong value for a read
when(db, (db) => db.from('items').kind).returns('drop');

// Its steps are checked as real code.
// @ts-expect-error no such step
when(db, (db) => db.from('items').frist());
// @ts-expect-error no such table
when(db, (db) => db.from('itmes'));
// @ts-expect-error wrong value for this column
when(db, (db) => db.from('items').where('id', '1'));
// @ts-expect-error no double
when(1, (value) => value.toFixed());
// @ts-expect-error no chain
when(db, 'from');

// It has every part but `calledWith`.
const count = when(db, (db) => db.from('items').count());
count.once().twice().times(1).atLeast(1).atMost(2).never().oneOff().byDefault().returns(1);
count.throws('no').callsReal().returnsInOrder(1, 2).returnsInCycle(1).attempts(2).timeout(1);
ids.rejects(RangeError).delay(1);
when(db, (db) => db.from('items').each()).yields(item);
when(db, (db) => db.from('items').stream()).yieldsAsync(item);
when(db, (db) => db.from('items').where('id', 1)).returnsSelf();
when(db, (db) => db.save(item)).answers((saved: Item) => saved);
inOrder(count.returns(1), when(db.from), ids.once());
// @ts-expect-error its arguments are in its steps
count.calledWith();
// @ts-expect-error after other parts too
count.returns(1).once().calledWith(1);
// @ts-expect-error returns no promise
count.resolves(1);
// @ts-expect-error returns no promise
count.rejects('no');
// @ts-expect-error wrong answer, after other parts
count.once().answers(() => '1');
// @ts-expect-error wrong item
when(db, (db) => db.from('items').each()).yields(1);

// A builder that can be awaited.
const later = when(db, (db) => db.from('names').later());
later.resolves({ name: 'Ada' }).rejects('no').delay(1);
later.answers(async () => ({ name: 'Ada' }));
when(db, (db) => db.from('names').later().twice()).resolves([{ name: 'Ada' }]);
// @ts-expect-error the result of a longer chain
later.resolves([{ name: 'Ada' }]);
// @ts-expect-error wrong field
later.answers(async () => ({ name: 1 }));

// Every step takes `arg.*`, typed by its position.
const id = arg.capture<number>();
when(db, (db) => db.from('items').where('id', id).where('maker', arg.any()).count()).returns(1);
when(db, (db) => db.from('items').where('maker', arg.like({ name: 'Ada' })));
when(db, (db) => db.from('items').like(arg.where((row) => (is<Item>()(row), true))));
when(db, (db) => db.from('items').like(arg.same(item), arg.rest()).count()).returns(1);
when(db, (db) => db.from('items').like(arg.named({ some: item })));
when(db, (db) =>
  db.from('names').where('name', arg.containing('A')).where('name', arg.matching(/a/)),
);
when(db, (db) => db.save(arg.like({ id: 1 }))).once();
when(db, (db) => db.save(arg.like<Item>({ id: 1 }))).returns(item);
// @ts-expect-error no string
when(db, (db) => db.from('items').where('id', arg.containing('1')));
// @ts-expect-error no such field
when(db, (db) => db.from('items').like(arg.like({ id: 1, nmae: 'Ada' })));
// @ts-expect-error wrong captor
when(db, (db) => db.from('names').where('name', id));

// Chains pass through helpers.
export function resolveWith<Row>(query: (db: Db) => Promise<Row[]>, rows: Row[]) {
  return when(db, query).resolves(rows);
}
export function answerWith<Result>(query: (db: Db) => Result, result: Result) {
  return when(db, query).returns(result);
}

// The form with one argument is still what `when` is taken for.
const { count: countItems } = mock<Query<Item>>();
const rules = [countItems, countItems].map(when);
rules[0].calledWith().returns(1).once();
inOrder(...rules);
fits<Rule<() => number>[]>([countItems].map(when));
fits<ReturnType<typeof when<() => number>>>(when(countItems));
fits<Parameters<typeof when>[0]>(countItems);
fits<(fn: () => number) => Rule<() => number>>(when);
// @ts-expect-error a double alone is no function
when(db);
