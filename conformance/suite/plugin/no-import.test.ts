import { expect, native, test } from '../../support/runner';

test('the matchers work on native mocks in a file that imports nothing of ours', () => {
  const fn = native.fn();
  fn(1);
  (expect(fn) as any).toHaveBeenCalledOnceWith(1);
  expect(() => (expect(fn) as any).toHaveBeenCalledOnceWith(2)).toThrow('expected 2, received 1');
});
