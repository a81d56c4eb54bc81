import { when } from 'mockwright';

export const withPrices = (prices: any) => when(prices.of).returns(3);
