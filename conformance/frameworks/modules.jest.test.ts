import { expect, jest, test } from '@jest/globals';
import { sandbox, when } from 'mockwright';
import { priceOf } from '../support/src/prices';

jest.mock('../support/src/prices');

test('a function of a module mocked with jest.mock takes rules, and gives them up', () => {
  jest.mocked(priceOf).mockReturnValue(1);
  sandbox(() => {
    when(priceOf).calledWith('tea').returns(9).once();
    expect(priceOf('tea')).toBe(9);
  });
  expect(priceOf('tea')).toBe(1);
  expect(() => sandbox(() => when(priceOf).once())).toThrow('was expected once');
});
