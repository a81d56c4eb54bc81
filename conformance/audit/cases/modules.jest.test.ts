// With the global `jest`, since swc does not hoist a `jest.mock` whose `jest` is imported.
import { Client, load } from '../support/store';

jest.mock('../support/store');
jest.mock('../support/lazy', () => ({
  next: jest.fn().mockReturnValueOnce('first').mockReturnValueOnce('second'),
}));

test('leaves answers on an automocked function and method', () => {
  jest.mocked(load).mockReturnValueOnce('leftover'); // finds: error leaked-once
  jest.mocked(Client.prototype.get).mockReturnValueOnce('leftover'); // finds: error leaked-once
});

test('gets them', () => {
  expect(load()).toBe('leftover');
  expect(Client.prototype.get()).toBe('leftover');
});

test.each(['first', 'second'])('a factory runs in the first test, for all: %s', async (value) => {
  const { next } = await import('../support/lazy');
  expect(next()).toBe(value);
});
