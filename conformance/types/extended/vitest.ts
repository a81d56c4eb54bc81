// What vitest-mock-extended accepts.
import {
  calledWithFn,
  isMockObject,
  mock,
  mockDeep,
  mocked,
  mockedFn,
  mockFn,
  VitestMockExtended,
  type CalledWithMock,
  type MockOpts,
} from 'drop-in';
import {
  expect,
  vi,
  type Mock,
  type Mocked,
  type MockedFunction,
  type MockedObject,
  type MockInstance,
} from 'vitest';
import { fits, item, type Item, type Shop, type Till } from './shared';

const shop = mock<Shop>();
fits<Mock>(shop.price);
fits<Mock>(shop.close);
fits<Mock>(mockFn());
fits<Mock<Shop['price']>>(shop.price);
fits<Mock<Shop['load']>>(shop.load.calledWith(1));
fits<MockInstance>(shop.save);
fits<MockInstance<Shop['load']>>(shop.load);
fits<MockedFunction<Shop['load']>>(shop.load);
fits<Mocked<Till>>(mock<Till>());
fits<Mocked<Shop>>(shop);
fits<Mocked<Shop>>(mockDeep<Shop>());
fits<Mocked<Shop>>(mock());
fits<MockedObject<Pick<Shop, 'load'>>>(shop);
(shop.load as Mock).mockResolvedValue(1);
vi.mocked(shop.load).mockResolvedValue(item);
vi.mocked(shop).price.mockReturnValue(1);
vi.spyOn(shop, 'price').mockReturnValue(1);
mock<Shop>({ price: vi.fn(), stock: { count: vi.fn().mockReturnValue(1) } });
shop.price.calledWith(expect.any(String)).mockResolvedValue(1);
expect(shop.price).toHaveBeenCalledBefore(shop.close);
for (const settled of shop.load.mock.settledResults) {
  if (settled.type === 'fulfilled') fits<Item>(settled.value);
}
// @ts-expect-error another function
fits<Mock<Shop['load']>>(shop.price);

fits<CalledWithMock<Promise<Item>, [id: number]>>(shop.load);
fits<CalledWithMock<number, any>>(shop.price);
fits<CalledWithMock<any, any[]>>(shop.price);
fits<CalledWithMock<number, [string]>>(calledWithFn());
calledWithFn<Item, [number]>({ mock: vi.fn() }).calledWith(1).mockReturnValue(item);
mockFn(vi.fn((text: string) => text.length))
  .calledWith('a')
  .mockReturnValue(1);
mockFn<unknown, [string], number>().calledWith('a').mockReturnValue(1);
export function make<R, A extends any[]>(value: R): CalledWithMock<R, A> {
  const fn = calledWithFn<R, A>();
  fn.mockReturnValue(value);
  return fn;
}
declare const plain: Shop;
mocked(plain).price.mockReturnValue(1);
mocked(plain, true).stock.count.mockReturnValue(1);
mockedFn(plain.price).calledWith('a').mockReturnValue(1);
if (isMockObject(plain)) plain.price.mockClear();
fits<MockOpts>({ useActualToJSON: true });
VitestMockExtended.configure({ ignoreProps: ['then'] });
// @ts-expect-error wrong answer
mockedFn(plain.price).mockReturnValue('1');
// @ts-expect-error wrong answer
calledWithFn<number, []>().mockReturnValue('1');
