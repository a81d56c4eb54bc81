// `partialData` and `arg.instanceOf`.
import { arg, mock, partialData, when } from 'mockwright';
import { mock as mockExtended } from 'mockwright/extended';
import { fits, is, item, Till, type Item, type Shop } from './extended/shared';

const shop = mock<Shop>();

// `partialData` takes its type from its position.
export const variable: Item = partialData({ maker: { name: 'Ada' } });
export const result = (): Item => partialData({ id: 1 });
is<Item>()(partialData<Item>({}));
void shop.save(partialData({ id: 1 }));
when(shop.find)
  .calledWith(1)
  .returns(partialData({ id: 1 }));
when(shop.find)
  .calledWith('a')
  .returns(partialData([{ id: 1 }]));
when(shop.find)
  .calledWith('a')
  .returns([partialData({ id: 1 }), item]);
when(shop.load).resolves(partialData({ id: 1 }));
when(shop.load).answers(async (id) => partialData({ id }));
when(shop.load).returnsInOrder(Promise.resolve(partialData({ id: 1 })));
when(shop.save).calledWith(partialData({ id: 1 }));
mockExtended<Shop>().load.mockResolvedValue(partialData({ id: 1 }));
mock<{ item: Item }>({ item: partialData({ id: 1 }) });
mock<{ item: Item }>('Cart', { item: partialData({ id: 1 }) });
export const make = (fields: Partial<Item>): Item => partialData({ id: 1, ...fields });
// @ts-expect-error wrong field
when(shop.load).resolves(partialData({ id: '1' }));
// @ts-expect-error no such field, beside one that is right
when(shop.load).resolves(partialData({ id: 1, di: 1 }));
// @ts-expect-error no such field, further in
when(shop.find).returns(partialData({ maker: { name: 'Ada', ctiy: 'Oslo' } }));
// @ts-expect-error wrong field in an argument
when(shop.save).calledWith(partialData({ id: '1' }));
// @ts-expect-error no such field in a variable
export const misspelt: Item = partialData({ id: 1, di: 1 });
// @ts-expect-error a promise is needed
when(shop.load).returns(partialData({ id: 1 }));

type Json = string | number | null | Json[] | { [key: string]: Json };
type Payment = { kind: 'card'; last4: string; brand: string } | { kind: 'bank'; iban: string };
interface Order {
  id: string & { readonly brand: 'OrderId' };
  state: 'open' | (string & {});
  payment: Payment | null;
  buyer: string | Item;
  lines: Item[];
  frozen: readonly Item[];
  pair: [Item, number];
  byName: Record<string, Item>;
  index: Map<string, Item>;
  extra: Json;
  at: Date;
  till: Till;
  parent?: Order;
  total(rate: number): number;
}
fits<Order>(
  partialData({
    state: 'paid',
    payment: { kind: 'card', last4: '4242' },
    buyer: { id: 1 },
    lines: [{ id: 1 }],
    frozen: [{ id: 1 }],
    pair: [{ id: 1 }, 2],
    byName: { tea: { id: 1 } },
    index: new Map([['tea', item]]),
    extra: { tags: ['a', { deep: [1] }] },
    at: new Date(),
    till: mock(Till),
    parent: { parent: { payment: null, buyer: 'Ada' } },
    total: (rate) => (is<number>()(rate), 1),
  }),
);
fits<Payment | undefined>(partialData({ iban: 'NO93' }));
fits<Till>(partialData({ open: () => true }));
fits<Error>(partialData({ message: 'no' }));
// @ts-expect-error a field of the union's other member
fits<Payment>(partialData({ kind: 'bank', last4: '4242' }));
// @ts-expect-error a private member is no field
fits<Till>(partialData({ open: () => true, cash: 1 }));
// @ts-expect-error wrong field in an array
fits<Order>(partialData({ lines: [{ id: '1' }] }));
// @ts-expect-error an item is not optional
fits<Order>(partialData({ lines: [undefined] }));
// @ts-expect-error wrong item in a tuple
fits<Order>(partialData({ pair: [2, {}] }));
// @ts-expect-error a date is given whole
fits<Order>(partialData({ at: {} }));
// @ts-expect-error a string is given whole
fits<Order>(partialData({ id: {} }));
// @ts-expect-error wrong result
fits<Order>(partialData({ total: () => '1' }));

// `arg.instanceOf` has the type of its class.
declare abstract class Shape {
  readonly origin: { x: number; y: number };
  abstract area(): number;
}
declare class Circle extends Shape {
  private constructor();
  radius: number;
  area(): number;
}
const canvas = mock<{ draw(shape: Shape): void; report(problem: { cause: unknown }): void }>();
is<Shape>()(arg.instanceOf(Shape));
when(canvas.draw).calledWith(arg.instanceOf(Shape, { origin: { x: 1 } }));
when(canvas.draw).calledWith(
  arg.instanceOf(Circle, { radius: arg.where((radius) => radius !== 1) }),
);
when(canvas.report).calledWith({
  cause: arg.instanceOf(RangeError, { message: arg.containing('a') }),
});
// @ts-expect-error wrong matcher for this field
when(canvas.draw).calledWith(arg.instanceOf(Circle, { radius: arg.containing('1') }));
// @ts-expect-error another class
when(canvas.draw).calledWith(arg.instanceOf(Till));
// @ts-expect-error no class
when(canvas.draw).calledWith(arg.instanceOf(item));
// @ts-expect-error wrong field
when(canvas.draw).calledWith(arg.instanceOf(Circle, { radius: '1' }));
// @ts-expect-error a field of a subclass
when(canvas.draw).calledWith(arg.instanceOf(Shape, { origin: {}, radius: 1 }));
