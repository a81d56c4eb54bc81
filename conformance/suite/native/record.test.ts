// The lists of the `mock` record.
import { stub } from 'mockwright';
import { expect, runnerName, test } from '../../support/runner';

test('it numbers the calls, across mock functions', () => {
  const [first, second] = [stub.fn<any>(), stub.fn<any>()];
  const before = first.mock.invocationCallOrder.length;
  for (const fn of [first, second, first]) fn();
  const [a, c] = first.mock.invocationCallOrder;
  const [b] = second.mock.invocationCallOrder;
  expect([before, b - a, c - b]).toEqual([0, 1, 1]);
});

test('under Vitest, settledResults is a field, and follows each promise', async () => {
  const fn = stub.fn<any>().mockResolvedValueOnce(1).mockRejectedValueOnce(2);
  await Promise.allSettled([fn(), fn()]);
  const settled = [
    { type: 'fulfilled', value: 1 },
    { type: 'rejected', value: 2 },
  ];
  expect({ ...fn.mock }.settledResults).toEqual(runnerName === 'vitest' ? settled : undefined);
});

test('a record that is held outlasts a clear only under Vitest', () => {
  const fn = stub.fn<any>();
  const held = fn.mock;
  fn('before');
  fn.mockClear();
  fn('after');
  expect(held.calls).toEqual([[runnerName === 'vitest' ? 'after' : 'before']]);
});

test('a record that was read before a call with new has the instance', () => {
  class Real {}
  const Made = stub.fn<any>().mockImplementation(Real);
  void Made.mock.instances;
  const instances = [new Made(), new Made()];
  for (const list of [Made.mock.instances, Made.mock.contexts])
    expect(list.map((each: object, index: number) => each === instances[index])).toEqual([
      true,
      true,
    ]);
});
