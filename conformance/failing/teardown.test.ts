import { mock, patch, reset, when } from 'mockwright';
import { sleep, swallow } from '../support/helpers';
import { afterEach, beforeEach, describe, expect, test, testThatFails } from '../support/runner';

const clock = { now: () => 'real' };
const realNow = clock.now;
const closer = mock.fn('close');
let isClosedAfter = false;

afterEach(async () => {
  if (!isClosedAfter) return;
  isClosedAfter = false;
  await sleep();
  closer();
});

//! Mailer.send was expected once and was not called (@missing).
test('a missing call', () => {
  when(mock<any>('Mailer').send).once(); // @missing
});

//! Db.remove(7) was called at @remove, but was expected never (@never).
//! The error thrown then was caught by the code under test.
test('a swallowed never', () => {
  const db = mock<any>('Db');
  when(db.remove).never(); // @never
  swallow(() => db.remove(7)); // @remove
});

//! but was expected at most once (@atMost).
test('a swallowed atMost', async () => {
  const db = mock<any>('Db');
  when(db.save).resolves(1).atMost(1); // @atMost
  await Promise.allSettled([1, 2].map(async (id) => db.save(id)));
});

//! 3 expectations failed.
//! 1) Db.open was expected once
//! 2) Db.close was expected twice
//! 3) Db.drop() matches no rule.
test('several failures at once', () => {
  const db = mock<any>('Db');
  when(db.open).once();
  when(db.close).twice();
  swallow(db.drop);
});

//! its own failure
//!not was expected once
test('a test that had already failed', () => {
  when(patch(clock, 'now')).once();
  throw new Error('its own failure');
});

test('the patch of that test is gone', () => {
  expect(clock.now).toBe(realNow);
});

//! Db.drop() matches no rule.
//!not VerificationError
test('a failure that gets out is reported once', () => {
  const db = mock<any>('Db');
  when(db.open).once();
  db.drop();
});

//! the symptom
//! Db.drop() matches no rule.
test('a swallowed failure is reported beside its symptom', () => {
  swallow(mock<any>('Db').drop);
  throw new Error('the symptom');
});

test("a call in the user's top-level afterEach is in time", () => {
  when(closer).once();
  isClosedAfter = true;
});

//! close() was called at
test("a forbidden call in the user's top-level afterEach is seen", () => {
  when(closer).never();
  isClosedAfter = true;
});

describe('with an afterEach that throws', () => {
  afterEach(() => {
    throw new Error('the hook failed');
  });

  //! the hook failed
  //! Db.drop() matches no rule.
  test('other failures are still reported', () => {
    patch(clock, 'now');
    swallow(mock<any>('Db').drop);
  });
});

describe('with a beforeEach that throws', () => {
  beforeEach(() => {
    when(patch(clock, 'now')).once();
    throw new Error('the hook failed');
  });

  //! the hook failed
  //!not was expected once
  test('no missing call is reported', () => {});
});

describe('after those hooks', () => {
  test('their patches are gone', () => {
    expect(clock.now).toBe(realNow);
  });
});

describe('with a habitual reset', () => {
  afterEach(() => reset());

  //! Db.open was expected once
  test('nothing is hidden', () => {
    when(mock<any>('Db').open).once();
  });

  //! Db.drop() matches no rule.
  //!not was expected once
  test('nothing is said twice', () => {
    const db = mock<any>('Db');
    when(db.open).once();
    db.drop();
  });
});

//!skipped The skip is what is tested.
test.skip('a skipped test', () => {
  when(mock.fn()).once();
});

testThatFails('a test marked as failing may fail by a missing call', () => {
  when(mock.fn()).once();
});

testThatFails('or by an unexpected one', () => {
  mock.fn()();
});

//!
testThatFails('but must fail somehow', () => {});

//! "self": [Circular], "text": "xxx
test('a huge cyclic argument crosses from the worker', () => {
  const value: any = { self: null, text: 'x'.repeat(10_000_000), big: 1n };
  value.self = value;
  Object.defineProperty(value, 'trap', {
    enumerable: true,
    get: () => {
      throw new Error('trap');
    },
  });
  mock.fn()(value);
});

//!
//!not TypeError
//!not matches no rule
test("a double in the runner's own failure does not crash the reporter", () => {
  const subclasses = [mock(class Cache extends Map {}), mock(class Tags extends Set {})];
  expect({ url: mock(URL), map: mock(Map), subclasses, db: mock.deep<any>('Db').user }).toEqual({
    url: mock('Api'),
  });
});
