// Compiled without `strict`, and with `declaration`, under which each export's type needs a name.
import { arg, partialData, when } from 'mockwright';
import { captor, mock, mockDeep, mockFn, type CalledWithMock } from 'mockwright/extended';
import { item, type Shop } from './shared';

export const shop = mock<Shop>({ stock: { shelf: null } });
export const deep = mockDeep<Shop>({ funcPropSupport: true });
export const { stock } = mockDeep<Shop>();
export const { price } = shop;
export const ofTea = price.calledWith('tea');
export const record = price.mock;
export const parse = mockFn<(text: string) => number>();
export const saved = captor();
export const chain = when(deep, (deep) => deep.load(1)).resolves(partialData({ id: 1 }));
export const rule = when(shop.price).calledWith(arg.any());
export const make = <T>() => mock<T>();

const load: CalledWithMock<Shop['load']> = shop.load;
load.calledWith(1).mockResolvedValue(item);
when(shop.load).calledWith(1).resolves(item);
// @ts-expect-error wrong answer
load.mockResolvedValue(1);
// @ts-expect-error wrong answer
when(shop.load).resolves({ id: 1 });
