// Signatures that are hard to read: generic, overloaded, or both.
import { mock, stub, when, type Rule } from 'mockwright';
import { fits, is, item, type Item } from './extended/shared';

// One type parameter is constrained by another.
interface Registry {
  read(name: string): unknown;
  read<T, K extends keyof T>(name: K, options: { typed: true }): T[K];
  pluck<T, K extends keyof T>(from: T, key: K): T[K];
  pluckLater<T extends object, K extends keyof T>(from: T, keys: K[]): Promise<T[K][]>;
  fetch<T, K extends keyof T>(key: K): Promise<T[K]>;
  size<T, K extends keyof T>(key: K, limit: number): number;
  fail(reason: string): never;
}
const registry = mock<Registry>();
when(registry.read).calledWith('port').returns(80);
when(registry.read).calledWith('port', { typed: true }).returns(80);
when(registry.pluck).calledWith(item, 'id').returns(1);
when(registry.pluck).answers((_from, key) => key);
when(registry.pluckLater).calledWith(item, ['id']).resolves([1]);
when(registry.fetch).calledWith('id').resolves(1);
// @ts-expect-error wrong option
when(registry.read).calledWith('port', { typed: 1 });
// @ts-expect-error wrong argument
when(registry.size).calledWith('id', '1');
// @ts-expect-error wrong answer
when(registry.size).calledWith('id', 1).returns('1');
when(registry.fail).calledWith('full').returns().once();
when(registry.fail).answers(() => {});
when(registry.fail).throws('exit');
// @ts-expect-error it never returns
when(registry.fail).returns(1);

// The result depends on the argument.
interface Store {
  list<Q extends { only?: 'id' }>(
    query: Q,
  ): Promise<(Q extends { only: 'id' } ? { id: number } : Item)[]>;
  first<Q extends { only?: 'id' }>(query?: Q): Q extends { only: 'id' } ? { id: number } : Item;
  save<T extends Item>(item: T, options?: { force?: boolean }): Promise<T>;
  request<T>(options: { path?: string }): Promise<{ status: number; body: T }>;
}
const store = mock<Store>();
when(store.list)
  .calledWith({ only: 'id' })
  .resolves([{ id: 1 }]);
when(store.list).resolves([item, { id: 1 }]);
when(store.list).answers(async () => [{ id: 1 }]);
when(store.first).calledWith({ only: 'id' }).returns({ id: 1 });
// @ts-expect-error wrong field
when(store.list).resolves([{ id: '1' }]);
// @ts-expect-error no list
when(store.list).resolves({ id: 1 });
// @ts-expect-error a result that does not vary is given whole
when(store.save).resolves({ id: 1 });
// @ts-expect-error a result that does not vary is given whole
when(store.request).resolves({ body: 1 });

// An answer for overloads, with no `calledWith` to select one.
interface Queue {
  run(jobs: Promise<number>[], label: string): Promise<number[]>;
  run<R extends number>(work: (queue: Queue) => Promise<R>, label: string): Promise<R>;
  push(name: string): void;
  push(name: string, rank: number): void;
}
const queue = mock<Queue>();
when(queue.run).answers(async (work, label) => (is<string>()(label), work(queue)));
when(queue.run).answers((jobs: Promise<number>[]) => Promise.all(jobs));
when(queue.push).answers((name) => is<string>()(name));
when(queue.push).answers((_name: string, _rank: number) => {});
when(queue.push)
  .calledWith('a', 1)
  .answers((_name, rank) => is<number>()(rank));
// @ts-expect-error the answer of no overload
when(queue.run).answers(async () => 'a');
// @ts-expect-error the parameter of no overload
when(queue.push).answers((_name: number) => {});

// Results that `for await` reads, and that are more than a generator.
interface Feed {
  pages(): Promise<Item[]> & AsyncIterable<Item>;
  cursor(): AsyncIterable<Item> & { close(): void };
  all(): Promise<Item[]>;
}
const feed = mock<Feed>();
when(feed.pages).yieldsAsync(item);
when(feed.pages).resolves([item]);
when(feed.cursor).yieldsAsync(item, item);
// @ts-expect-error wrong item
when(feed.pages).yieldsAsync([item]);
// @ts-expect-error a promise alone cannot be iterated
when(feed.all).yieldsAsync(item);

// Errors that are no `Error`.
when(store.save).rejects({ code: 'E1' }).oneOff();
when(store.save).rejects(item);
when(queue.push).throws(404);
when(queue.push).throws(null);
when(queue.push).throws(class Refusal {});
// @ts-expect-error no error
when(queue.push).throws(undefined);
// @ts-expect-error a function is no error
when(queue.push).throws(() => new Error());

// The values of a deep double are given in part.
interface Order {
  item: Item;
  lines: Item[];
  gift?: Item | null;
  at: Date;
  total(rate: number): number;
}
stub.deep<Order>({ item: { maker: { name: 'Ada' } }, lines: [{ id: 1 }], gift: { id: 1 } });
mock.deep<Order>('Order', { item: mock<Item>(), gift: undefined, total: (rate) => rate });
type Http = ((path: string) => number) & { defaults: Item };
const http = mock.callable<Http>('http', { defaults: { id: 1 } });
is<Http>()(http);
when(http).calledWith('/a').returns(1);
// @ts-expect-error wrong field
stub.deep<Order>({ item: { maker: { name: 1 } } });
// @ts-expect-error no such field
stub.deep<Order>({ item: { di: 1 } });
// @ts-expect-error a date is given whole
stub.deep<Order>({ at: {} });
// @ts-expect-error not deep
stub<Order>({ item: { id: 1 } });

// Rules pass through helpers.
fits<Rule<Store['save']>>(when(store.save).calledWith(item));
fits<Rule<Store['list']>>(when(store.list).calledWith({}));
export function refuse<F extends (...args: any[]) => any>(fn: F): Rule<F> {
  return when(fn).answers(() => {
    throw new Error('refused');
  });
}
