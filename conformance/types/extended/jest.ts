// What jest-mock-extended accepts, with `@jest/globals`.
import { expect, jest } from '@jest/globals';
import {
  anyString,
  calledWithFn,
  captor,
  JestMockExtended,
  matches,
  mock,
  mockDeep,
  mockFn,
  type CalledWithMock,
} from 'drop-in';
import { fits, item, type Item, type Shop, type Till } from './shared';

const shop = mock<Shop>();
fits<jest.Mock<Shop['price']>>(shop.price);
fits<jest.Mock<Shop['load']>>(shop.load.calledWith(1));
fits<jest.Mock<(...args: any[]) => any>>(shop.save);
fits<jest.Mock>(mockFn());
fits<jest.MockedFunction<Shop['load']>>(shop.load);
fits<jest.SpiedFunction<Shop['close']>>(shop.close);
fits<jest.Mocked<Till>>(mock<Till>());
fits<jest.Mocked<Shop['stock']>>(mockDeep<Shop['stock']>());
fits<jest.Mocked<Shop>>(mock());
(shop.price as jest.Mock).mockReturnValue(1);
jest.mocked(shop.load).mockResolvedValue(item);
jest.mocked(shop).price.mockReturnValue(1);
jest.spyOn(shop, 'price').mockReturnValue(1);
mock<Shop>({ price: jest.fn<Shop['price']>() });
shop.price.calledWith(expect.any(String));
expect(shop.price).toHaveBeenCalledWith('a', 1);
expect(shop.price).toHaveBeenCalledWith(anyString());
expect(shop.save).toHaveBeenCalledWith(captor());
// @ts-expect-error another function
fits<jest.Mock<Shop['load']>>(shop.price);

fits<CalledWithMock<Shop['price']>>(shop.price);
fits<CalledWithMock<Shop['price']>>(mockFn());
fits<CalledWithMock<Shop['price']>>(calledWithFn());
calledWithFn<(id: number) => Item>().calledWith(1).mockReturnValue(item);
calledWithFn().calledWith(1).mockReturnValue(2);
matches((value) => value.anything);
fits<string>(captor().value);
export interface Named extends CalledWithMock<() => string> {
  label: string;
}
export function make<F extends (...args: any[]) => any>(value: ReturnType<F>): CalledWithMock<F> {
  const fn: CalledWithMock<F> = mockFn<F>();
  return fn.mockReturnValue(value);
}
JestMockExtended.configure({ ignoreProps: ['then'] });
// @ts-expect-error wrong answer
calledWithFn<() => number>().mockReturnValue('1');
