// Matchers where the parameter is a function, is overloaded, or has a type parameter.
import { arg, mock, when } from 'mockwright';
import { fits, is, item, Till, type Item } from './extended/shared';

// A matcher that is not called would be compared as a function.
interface Source {
  load(name: string, done: (error: Error | null) => void): void;
  on(listener: (...args: any[]) => void): void;
  later(run?: (() => void) | string): void;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
  wrap(fn: Function): void;
  make(type: typeof Till, ids: number[]): void;
}
const source = mock<Source>();
when(source.load).calledWith('a', arg.any());
when(source.load).calledWith('a', (error) => is<Error | null>()(error));
when(source.load).calledWith('a', arg.capture<(error: Error | null) => void>());
when(source.on).calledWith(mock.fn());
when(source.on).calledWith(arg.where((listener) => listener.length === 1));
when(source.later).calledWith(undefined);
when(source.wrap).calledWith(Till);
when(source.make).calledWith(Till, [1, 2].map(arg.any));
when(source.make).calledWith(arg.same(Till), [1, 2].map(arg.same));
// @ts-expect-error not called
when(source.load).calledWith('a', arg.any);
// @ts-expect-error not called
when(source.on).calledWith(arg.capture);
// @ts-expect-error not called
when(source.later).calledWith(arg.rest);
// @ts-expect-error not called
when(source.wrap).calledWith(arg.any);
// @ts-expect-error not called, before the rest
when(source.on).calledWith(arg.any, arg.rest());

// A real function still selects its own overload, and the matchers after it keep their types.
declare const listener: () => void;
const listen = mock.fn<{ (fn: () => void, on: 'up' | 'down'): 1; (fn: unknown, on: string): 2 }>();
when(listen).calledWith(listener, 'up').returns(1);
when(listen).calledWith(listener, arg.containing('u')).returns(1);

// The fields given to `arg.like` select the overload.
interface Shelf {
  put(items: Item[]): 'many';
  put(item: Item): 'one';
  take(id: number): 'by id';
  take(filter: { city: string; limit: number }): 'by city';
  take(filter: { kind: 'old' | 'new'; limit: number }): 'by kind';
  fill(items: Item[]): void;
}
const shelf = mock<Shelf>();
when(shelf.put)
  .calledWith(arg.like({ id: 1 }))
  .returns('one');
when(shelf.put)
  .calledWith(arg.like({ maker: { name: arg.containing('A') } }))
  .returns('one');
when(shelf.put)
  .calledWith(arg.like([{ id: 1 }]))
  .returns('many');
when(shelf.put)
  .calledWith([arg.like({ id: 1 })])
  .returns('many');
when(shelf.take)
  .calledWith(arg.like({ city: 'Oslo' }))
  .returns('by city');
when(shelf.take)
  .calledWith(arg.like({ kind: 'old' }))
  .returns('by kind');
when(shelf.put)
  .calledWith(arg.like({ id: 1 }))
  // @ts-expect-error the answer of another overload
  .returns('many');
// @ts-expect-error wrong field
when(shelf.put).calledWith(arg.like({ id: '1' }));
// @ts-expect-error a field of no overload
when(shelf.take).calledWith(arg.like({ city: 'Oslo', ctiy: 'Oslo' }));
// @ts-expect-error an item is no array
when(shelf.fill).calledWith(arg.like({ id: 1 }));

// Other generic calls still take the parameter's type.
declare function build<T extends { id: number }>(): T;
declare function buildWith<T>(key: keyof T, change: (built: T) => void): T;
when(shelf.fill).calledWith([build()]);
const put = mock.fn<(item: Item) => void>();
when(put).calledWith(build());
when(put).calledWith(buildWith('id', (built) => built.maker));
when(put).calledWith(mock({ id: 1 }));

// In a generic helper.
interface Cell<V> {
  set(value: V): void;
  update(next: V | ((old: V) => V), all?: V[]): void;
}
export function expectValue<V>(cell: Cell<V>, value: V, test: (value: V) => boolean) {
  when(cell.set).calledWith(value);
  when(cell.set).calledWith(arg.any());
  when(cell.set).calledWith(arg.same(value));
  when(cell.set).calledWith(arg.capture());
  when(cell.set).calledWith(arg.where((given) => test(given)));
  when(cell.set).calledWith(arg.rest());
  when(cell.update).calledWith(value, [value]);
  when(cell.update).calledWith(() => value, arg.rest());
  // @ts-expect-error any type could be meant
  when(cell.set).calledWith(1);
}
export function expectListener<V extends () => void>(cell: Cell<V>, listener: V) {
  when(cell.set).calledWith(listener);
}
export function expectItem<V>(cell: Cell<{ id: number; value: V }>, value: V) {
  when(cell.set).calledWith(arg.like({ id: 1 }));
  when(cell.set).calledWith({ id: 1, value });
}

// Matchers that are made before their rule.
const [rest, named, some] = [arg.rest(), arg.named({ id: 1 }), arg.like<Item>({ id: 1 })];
is<Item>()(some);
when(source.load).calledWith('a', rest);
when(source.load).calledWith(named);
fits<ReturnType<typeof arg.capture<Item>>>(arg.capture<Item>());
when(shelf.fill).calledWith([item].map(arg.like<Item>));
when(shelf.fill).calledWith([{ id: 1 }].map((each) => arg.like(each)));
