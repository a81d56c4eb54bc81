import { expect, native, test } from '../support/runner';

const send = native.fn();

test('calls', () => {
  send({ to: 'ada' });
  expect(send).toHaveBeenCalledWith({ to: 'ada' });
});

test('makes the same call', () => {
  send({ to: 'ada' });
  expect(send).toHaveBeenCalledWith(expect.objectContaining({ to: 'ada' }));
});

test('makes no call, and so is the one to show', () => {
  expect(send).toHaveBeenCalledTimes(2); // finds: warning stale-calls
  expect(send).toHaveBeenCalled();
});
