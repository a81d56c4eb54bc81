// What both jest-mock-extended and vitest-mock-extended accept and refuse. The harness points
// 'drop-in' at mockwright/extended, and at each of them.
import {
  any,
  anyArray,
  anyFunction,
  anyNumber,
  anyObject,
  anyString,
  anySymbol,
  arrayIncludes,
  calledWithFn,
  captor,
  isA,
  Matcher,
  matches,
  mock,
  mockClear,
  mockDeep,
  mockFn,
  mockReset,
  objectContainsKey,
  stub,
  type CaptorMatcher,
  type DeepMockProxy,
  type GlobalConfig,
  type MatcherCreator,
  type MatcherFn,
  type MatcherLike,
  type MatchersOrLiterals,
  type MockProxy,
} from 'drop-in';
import type { DeepPartial } from 'ts-essentials';
import { fits, is, item, Till, type Item, type Shop } from './shared';

// Answers and arguments.
const shop = mock<Shop>();
shop.price.mockReturnValue(1).mockReturnValueOnce(2).mockName('price').mockClear().calledWith('a');
shop.load.mockResolvedValue(item).mockRejectedValueOnce('no');
shop.save.mockResolvedValue();
shop.close.mockReturnValue();
shop.read.mockResolvedValue(item);
shop.find.mockReturnValue([item]);
shop.untyped.mockResolvedValue(1);
shop.price.mockImplementation((name) => (is<string>()(name), 1));
shop.price.calledWith(anyString(), anyNumber()).mockReturnValue(1);
shop.log.calledWith(1, 'a', any());
shop.save.calledWith(matches((saved) => Boolean(saved))).mockResolvedValue(undefined);
shop.save.calledWith(objectContainsKey('id'));
shop.untyped.calledWith([anyArray(), anyFunction(), anyObject(), isA(Till), arrayIncludes(1)]);
shop.currency = 'EUR';
shop.optional = () => 'a';
shop.price = mockFn();
is<string>()(shop.price.mock.calls[0][0]);
is<string | undefined>()(shop.price.mock.lastCall?.[0]);
is<Promise<Item>>()(shop.read<Item>('key'));
is<Item>()(shop.find(1));
is<string>()(shop.currency);
for (const result of shop.price.mock.results)
  if (result.type === 'return') is<number>()(result.value);
// @ts-expect-error wrong answer
shop.price.mockReturnValue('1');
// @ts-expect-error wrong answer
shop.load.mockResolvedValue({ id: 1 });
// @ts-expect-error a promise is needed
shop.load.mockReturnValue(item);
// @ts-expect-error a value is needed
shop.load.mockResolvedValue();
// @ts-expect-error wrong answer
shop.price.calledWith('a').mockReturnValueOnce('1');
// @ts-expect-error wrong answer
shop.price.mockImplementation(() => 'a');
// @ts-expect-error wrong parameter
shop.price.mockImplementation((name: number) => name);
// @ts-expect-error wrong argument
shop.price.calledWith(1);
// @ts-expect-error too few arguments
shop.price.calledWith();
// @ts-expect-error not deep
shop.stock.count.mockReturnValue(1);

// Deep doubles.
const deep = mockDeep<Shop>({ stock: { shelf: {} } });
deep.stock.shelf.label.calledWith().mockReturnValue('a');
const withProperties = mockDeep<Shop>({ funcPropSupport: true }, { currency: 'EUR' });
withProperties.audit.calledWith('a').mockReturnValue(true);
withProperties.audit.flush.mockReturnValue(1);
mockDeep<Shop>({ fallbackMockImplementation: () => 1 }).stock.count.mockReturnValue(1);
fits<DeepMockProxy<Shop>>(withProperties);
fits<MockProxy<Shop>>(deep);
fits<DeepMockProxy<Shop['stock']>>(deep.stock);
fits<MockProxy<Shop['stock']>>(deep.stock);
// @ts-expect-error wrong answer
deep.stock.count.mockReturnValue('1');
// @ts-expect-error needs funcPropSupport
deep.audit.flush.mockReturnValue(1);
// @ts-expect-error wrong value
mockDeep<Shop>({ currency: 1 });

// The place where a double goes gives its type.
fits<MockProxy<Shop>>(mock());
fits<MockProxy<Shop> & Shop>(mock());
fits<MockProxy<Shop>>(mock({ currency: 'EUR' }));
fits<Shop>(mock({ currency: 'EUR' }));
fits<DeepMockProxy<Shop>>(mockDeep());
fits<DeepMockProxy<Shop>>(mock());
fits<MockProxy<Shop>>(mockDeep());
fits<Shop>(mockDeep());
fits<Shop>(stub());
fits<(id: number) => string>(mockFn());
fits<{ kind: 'a' | 'b'; id: number }>(mock({ kind: 'a' }));
new Till(mock(), mock());
new Till(shop, mockDeep<Till>());
mock({ size: () => 1 as number }).size.mockReturnValue(2);
mock<any>().anything.mockReturnValue(1);
fits<ReturnType<typeof mock<Shop>>>(shop);
fits<ReturnType<typeof mockDeep<Shop>>>(deep);
fits<ReturnType<typeof mockFn<() => number>>>(mockFn<() => number>());
fits<MockProxy<Pick<Shop, 'price'>>>(shop);
fits<MockProxy<{ load(id: number): Promise<{ id: number }> }>>(shop);
fits<MockProxy<{ price(name: string): number }>>(shop);
export const cast = [{} as MockProxy<Shop>, stub<Shop>() as DeepMockProxy<Shop>];
// @ts-expect-error no double
fits<MockProxy<Shop>>(stub<Shop>());
// @ts-expect-error another type
fits<Till>(shop);

// Values, in part at any depth.
interface Data {
  list: Item[];
  frozen: readonly Item[];
  pair: [Item, number];
  map: Map<string, Item>;
  frozenMap: ReadonlyMap<string, Item>;
  weakMap: WeakMap<Item, Item>;
  set: Set<Item>;
  weakSet: WeakSet<Item>;
  later: Promise<Item>;
  at: Date;
  error: Error;
  run(count: number): string;
  unknown: unknown;
  either: Item | string | null;
  byName: Record<string, Item>;
  till: Till;
  next?: Data;
}
const part = { maker: { name: 'Ada' } };
mock<Data>({
  list: [part, undefined],
  frozen: [part] as const,
  pair: [part],
  map: new Map([['a', part]]),
  frozenMap: new Map([['a', part]]),
  weakMap: new WeakMap([[part, part]]),
  set: new Set([part]),
  weakSet: new WeakSet([part]),
  later: Promise.resolve(part),
  at: new Date(),
  error: { message: 'no' },
  run: (count) => count.toFixed(),
  unknown: null,
  either: part,
  byName: { a: part },
  till: mock(),
  next: { next: { till: mock<Till>(), either: null, at: undefined, list: [mock({ id: 1 })] } },
});
mock<Shop>(shop, { deep: true, fallbackMockImplementation: () => 1 });
mock<Data>({} as DeepPartial<Data>);
// @ts-expect-error no such member
mock<Data>({ lsit: [] });
// @ts-expect-error no such field
mock<Data>({ list: [{ maker: { nmae: 'Ada' } }] });
// @ts-expect-error wrong field
mock<Data>({ later: Promise.resolve({ id: '1' }) });
// @ts-expect-error wrong field
mock<Data>({ map: new Map([['a', { id: '1' }]]) });
// @ts-expect-error a date is given whole
mock<Data>({ at: {} });
// @ts-expect-error wrong result
mock<Data>({ run: () => 1 });

mock<Till>({
  open: () => true,
  // @ts-expect-error a private member is no value
  cash: 1,
});
// @ts-expect-error nor of a deep double
mockDeep<Till>({ open: () => true, cash: 1 });

// As the factory of a dependency injector, which passes its tokens.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
fits<(token?: string | symbol | typeof Till | Function) => unknown>(mock);
// @ts-expect-error a double of a known type takes no token
mock<Shop>('Shop');

// Generic helpers.
export function provide<T>(_type: new (...args: any[]) => T, values?: DeepPartial<T>): T {
  return values ? mock<T>(values) : mockDeep<T>(values);
}
export function wrap<T>(values?: Parameters<typeof mock<T>>[0]): MockProxy<T> {
  return mock<T>(values);
}
export function answer<V>(double: MockProxy<{ get(): V }>, value: V) {
  double.get.mockReturnValue(value);
}
export function unwrap<T>(double: MockProxy<T>): T {
  return double;
}
unwrap(shop).close();

// Functions on their own.
const parse = mockFn<(text: string) => number>();
parse.calledWith('1').mockReturnValue(1);
is<number>()(parse('1'));
mockFn().calledWith(1, 2).mockReturnValue('anything');
calledWithFn({ fallbackMockImplementation: (text: string) => text.length }).calledWith('a');
mockClear(parse);
mockReset(shop);
// @ts-expect-error wrong answer
parse.mockReturnValue('1');

// Matchers.
const saved: CaptorMatcher<Item> = captor();
shop.save.calledWith(saved);
is<Item>()(saved.value);
is<Item[]>()(saved.values);
const isLong: MatcherFn<string> = (text) => text.length > 9;
fits<MatcherCreator<string, number>>(() => new Matcher(isLong, 'long'));
fits<MatcherLike<string>>(anyString());
fits<Matcher<symbol>>(anySymbol());
fits<MatchersOrLiterals<[string, number]>>(['a', anyNumber()]);
fits<GlobalConfig>({ ignoreProps: ['then', 0, Symbol.iterator] });
// @ts-expect-error wrong literal
fits<MatchersOrLiterals<[string]>>([1]);
