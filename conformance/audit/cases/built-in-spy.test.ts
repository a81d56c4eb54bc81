import { expect, native, test } from '../support/runner';

test('a spy on a prototype that the audit uses sees only the test', () => {
  const spy = native.spyOn(Map.prototype, 'set');
  const read = native.fn().mockReturnValueOnce(1);
  read();
  const { length } = spy.mock.calls;
  spy.mockRestore();
  expect(length).toBe(0);
});
