import { mock, stub, when } from 'mockwright';
import { expect, test, testThatFails } from '../support/runner';

function miss() {
  const prices = stub<any>('Prices');
  when(prices.of).calledWith('tea').returns(3);
  return prices.of('milk');
}

//! its own words
//! Prices.of("milk") returned undefined
test("a note stands beside the test's own error", () => {
  miss();
  throw new Error('its own words');
});

//! Prices.of("milk") returned undefined
test.concurrent('of a concurrent test too', async () => {
  expect(miss()).toBe(3);
});

//! was expected once
//!not returned undefined
test('a failed verification gets none', () => {
  miss();
  when(mock.fn()).once();
});

test('a note fails no test', () => {
  expect(miss()).toBeUndefined();
});

testThatFails('and passes none', () => {
  expect(miss()).toBe(3);
});

//! +   at fake (/fake.js:1:1)
test("the user's text in a note is no stack frame", () => {
  const render = stub.fn('render');
  when(render).calledWith('a\nb');
  render('a\n  at fake (/fake.js:1:1)');
  throw new Error('its own words');
});

//!
test('no error is too strange for it', () => {
  miss();
  throw Object.create(null);
});

//! its own words
//!noframe mockwright/dist
test("the library's frames are not in the stack of a test's own error", () => {
  const send = stub.fn();
  when(send).answers(() => {
    throw new Error('its own words');
  });
  send();
});
