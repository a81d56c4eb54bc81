import { expect, native, test } from '../support/runner';

test('a replacement of a method that the audit uses sees only the test', () => {
  const { startsWith } = String.prototype;
  let calls = 0;
  String.prototype.startsWith = function (this: string, ...args) {
    calls++;
    return startsWith.apply(this, args);
  };
  native.fn(() => 1).mockReturnValue(2)();
  String.prototype.startsWith = startsWith;
  expect(calls).toBe(0);
});
