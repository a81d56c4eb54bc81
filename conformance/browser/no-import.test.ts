import { expect, test, vi } from 'vitest';

test('the added matchers work on a native mock in a file that imports nothing of ours', () => {
  const fn = vi.fn();
  fn(1);
  expect(fn).toHaveBeenCalledOnceWith(1);
  expect(() => expect(fn).toHaveBeenCalledOnceWith(2)).toThrow('expected 2, received 1');
});
