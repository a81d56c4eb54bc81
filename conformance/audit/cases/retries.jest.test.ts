import { expect, jest, test } from '@jest/globals';

jest.retryTimes(1);

const read = jest.fn();
let attempts = 0;

test('fails once, before its call', () => {
  read.mockReturnValueOnce(attempts);
  const check = jest.fn((id: number) => expect(id).toBe(1));
  if (attempts++ === 0) throw new Error('flaky');
  check(1);
  read();
});

test('runs between the two attempts', () => void read.mockReturnValueOnce('own')());
