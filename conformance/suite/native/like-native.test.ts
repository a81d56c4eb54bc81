// Where native setters and the `mock` record must behave as the runner's own do.
import { configure, mock, sandbox, stub, verify, when } from 'mockwright';
import { mockFn } from 'mockwright/extended';
import { messageOf, repeat } from '../../support/helpers';
import { expect, test } from '../../support/runner';

test.each([mock.fn, mockFn])('a count holds beside a setter, in either order', (make: any) => {
  const count = (fn: any) => when(fn).once();
  const answer = (fn: any) => fn.mockReturnValue('sent');
  for (const steps of [
    [count, answer],
    [answer, count],
  ]) {
    const message = messageOf(() => {
      const send = make();
      steps.forEach((step) => step(send));
      expect(send()).toBe('sent');
      repeat(2, send);
    });
    expect(message).toContain('expected once');
  }
});

test('an answer of an outer sandbox is still the implementation after a used Once', () => {
  const read: any = stub.fn().mockImplementation(() => 'outer');
  sandbox(() => {
    read.mockReturnValueOnce('first')();
    expect(read.getMockImplementation()()).toBe('outer');
    expect(read.mockImplementationOnce()()).toBe('outer');
  });
});

test('an implementation that is run through getMockImplementation() is used', () => {
  configure({ unusedRules: 'fail' });
  const price: any = stub.fn().mockImplementation((n: number) => n * 2);
  const before = price.getMockImplementation();
  price.mockImplementation((n: number) => before(n) + 1);
  expect(price(1)).toBe(3);
});

test('an early verify does not report a rule that is used later', () => {
  configure({ unusedRules: 'fail' });
  const db = mock<any>('Db');
  when(db.read).returns(1);
  verify(db);
  expect(db.read()).toBe(1);
});

test('after mock.calls is emptied by hand, the last result is the latest', () => {
  const echo = mockFn<any>().mockImplementation((n: number) => n);
  [1, 2].forEach((n) => echo(n));
  echo.mock.calls.length = 0;
  echo(3);
  expect(echo).toHaveLastReturnedWith(3);
});
