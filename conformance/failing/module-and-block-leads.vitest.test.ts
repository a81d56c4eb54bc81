import { configure, mock, stub, when } from 'mockwright';
import { beforeAll, describe, expect, test, vi } from 'vitest';

configure({ scope: 'block' });

//! prices.taxRate has a rule (@rate), but was never called
//! calls inside a module bypass its mocks
test('a function is called from inside its module', () => {
  const taxRate = () => 0.2;
  const prices = mock.module(
    { taxRate: vi.fn(taxRate), gross: vi.fn(() => 1 + taxRate()) },
    'prices',
  );
  when(prices.taxRate).returns(0.5); // @rate
  expect(prices.gross()).toBe(1.5);
});

const roleOf = stub.fn('roleOf');

describe('editing', () => {
  beforeAll(() => void when(roleOf).returns('admin'));
  test('has the rule', () => expect(roleOf()).toBe('admin'));
});

describe('deleting', () => {
  //! Its last rule was made in the block "editing", and ended with it
  test('relies on it', () => expect(roleOf() === 'admin').toBe(true));
});
