import { expect, vi, test } from 'vitest';
import { Client, load } from '../support/store';

vi.mock('../support/store');
vi.mock('../support/lazy', () => ({
  next: vi.fn().mockReturnValueOnce('first').mockReturnValueOnce('second'),
}));

test('leaves answers on an automocked function and method', () => {
  vi.mocked(load).mockReturnValueOnce('leftover'); // finds: error leaked-once
  vi.mocked(Client.prototype.get).mockReturnValueOnce('leftover'); // finds: error leaked-once
});

test('gets them', () => {
  expect(load()).toBe('leftover');
  expect(Client.prototype.get()).toBe('leftover');
});

test.each(['first', 'second'])('a factory runs in the first test, for all: %s', async (value) => {
  const { next } = await import('../support/lazy');
  expect(next()).toBe(value);
});
