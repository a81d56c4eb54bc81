import { arg, configure, mock, UsageError, when } from 'mockwright';
import { expect, test } from 'vitest';

class Mailer {
  send(to: string, subject: string): string {
    return `${subject} to ${to}`;
  }
}

test('arg.named reads the parameters of a served class', () => {
  const mailer = mock(Mailer);
  when(mailer.send).returns('other');
  when(mailer.send)
    .calledWith(arg.named({ subject: 'Hi' }))
    .returns('named');
  expect([mailer.send('ada', 'Hi'), mailer.send('Hi', 'Bye')]).toEqual(['named', 'other']);
});

test('a count satisfies hasAssertions', () => {
  expect.hasAssertions();
  const fn = mock.fn();
  when(fn).once();
  fn();
});

//! expected any number of assertion
test('a rule with no count does not', () => {
  expect.hasAssertions();
  when(mock.fn()).returns(1);
});

test("lateCalls: 'fail' is refused, since it could never fail a test", () => {
  const misuse = () => configure({ lateCalls: 'fail' });
  expect(misuse).toThrow(UsageError);
  expect(misuse).toThrow(
    /A browser has no async context.*Leave the option out.*run this file in Node/,
  );
  expect(() => configure({ maxCalls: 10 })).not.toThrow();
  expect(() => configure({ lateCalls: 'count' })).not.toThrow();
});
