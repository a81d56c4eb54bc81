// What jest-mock-extended accepts, with `@types/jest`.
import { mock, mockDeep, mockFn, type MockProxy } from 'drop-in';
import { fits, item, type Item, type Shop, type Till } from './shared';

const shop = mock<Shop>();
fits<jest.Mock>(shop.price);
fits<jest.Mock>(shop.close);
fits<jest.Mock>(shop.load.calledWith(1));
fits<jest.Mock>(mockFn());
fits<jest.Mock<Promise<Item>, [number]>>(shop.load);
fits<jest.MockedFunction<Shop['load']>>(shop.load);
fits<jest.SpyInstance>(shop.save);
fits<jest.SpyInstance<boolean, [number]>>(mock<Till>().open);
fits<jest.Mocked<Till>>(mock<Till>());
fits<jest.Mocked<Shop>>(shop);
fits<jest.Mocked<Shop>>(mockDeep<Shop>());
fits<jest.Mocked<Shop>>(mock());
(shop.load as jest.Mock).mockResolvedValue(1);
jest.mocked(shop.load).mockResolvedValue(item);
jest.spyOn(shop, 'price').mockReturnValue(1);
mock<Shop>({ price: jest.fn(), stock: { count: jest.fn().mockReturnValue(1) } });
shop.price.calledWith(expect.any(String));
export const cast = { open: jest.fn() } as MockProxy<Pick<Till, 'open'>>;
// @ts-expect-error another function
fits<jest.MockedFunction<Shop['load']>>(shop.price);
