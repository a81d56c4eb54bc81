import { stub } from 'mockwright';
import { expect, native, test } from '../support/runner';

test("jest-extended's order matchers run across ours and native mocks", () => {
  const [first, second, third] = [stub.fn(), native.fn(), stub.fn()];
  for (const fn of [first, second, third]) fn();
  (expect(first) as any).toHaveBeenCalledBefore(second);
  (expect(third) as any).toHaveBeenCalledAfter(second);
  (expect(third).not as any).toHaveBeenCalledBefore(second);
});
