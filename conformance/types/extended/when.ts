// Rules on the doubles of mockwright/extended are typed as those on any other.
import { arg, callsOf, when } from 'mockwright';
import { anyString, mock, mockDeep, mockFn } from 'mockwright/extended';
import { is, item, type Shop } from './shared';

const shop = mock<Shop>();
when(shop.price).calledWith('a', arg.any()).returns(1).once();
when(shop.price).calledWith(anyString()).returns(1);
when(shop.price).calledWith(arg.where((name) => (is<string>()(name), true)));
when(shop.load).answers(async (id) => (is<number>()(id), item));
when(shop.read).calledWith('key').resolves(item);
when(shop.find).calledWith(1).returns(item);
when(shop.find).calledWith('a').returns([item]);
when(mockDeep<Shop>().stock.count).calledWith('a').returns(1);
when(mockFn<(id: number) => string>()).calledWith(1).returns('a');
is<string>()(callsOf(shop.price)[0].args[0]);
// Version 3 of jest-mock-extended takes a promise of the value.
shop.load.mockResolvedValue(Promise.resolve(item)).mockResolvedValueOnce(Promise.resolve(item));
// @ts-expect-error a promise of a wrong value
shop.load.mockResolvedValue(Promise.resolve(1));
// @ts-expect-error wrong argument
when(shop.price).calledWith(1);
// @ts-expect-error wrong answer
when(shop.price).calledWith('a').returns('1');
// @ts-expect-error wrong answer
when(shop.price).answers(() => '1');
// @ts-expect-error returns no promise
when(shop.price).resolves(1);
// @ts-expect-error the answer of another overload
when(shop.find).calledWith(1).returns([item]);
