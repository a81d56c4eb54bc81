import { expect, test, vi } from 'vitest';

const [read, send, skipped] = [vi.fn(), vi.fn(), vi.fn()];
let attempts = 0;

test('fails once, before its call', { retry: 1 }, () => {
  read.mockReturnValueOnce(attempts);
  const check = vi.fn((id: number) => expect(id).toBe(1));
  if (attempts++ === 0) throw new Error('flaky');
  check(1);
  read();
});

test('gets what the retry has left', () => void read.mockReturnValueOnce('own')());

test('sees its own earlier repeats', { repeats: 2 }, () => {
  send();
  expect(send).toHaveBeenCalled();
});

test('skips itself', ({ skip }) => {
  skipped.mockReturnValueOnce(1);
  vi.fn((id: number) => expect(id).toBe(1));
  skip();
});

test('gets what the skipped test has left', () => void skipped());
