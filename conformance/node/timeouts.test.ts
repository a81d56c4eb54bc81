import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { mock, patch, when } from 'mockwright';
import { barrier, sleep, swallow } from '../support/helpers';

const clock = { now: () => 'real' };

/** A test that hangs until `resume`, which gives what became of its try at a patch. */
function hanging() {
  const woken = barrier(2);
  const remains = async () => {
    await woken();
    when(patch(clock, 'now')).returns('leaked');
  };
  let outcome: Promise<void>;
  return {
    hang: () => Promise.all([(outcome = remains()), sleep(300)]).then(() => {}),
    resume: () => (woken(), outcome),
  };
}

const [first, second, third] = [hanging(), hanging(), hanging()];

//! timed out
//! Db.drop() matches no rule.
//!not was expected once
test('a timeout hides no violation', { timeout: 20 }, () => {
  swallow(mock<any>('Db').drop);
  when(mock.fn()).once();
  return first.hang();
});

describe('while no test is running', () => {
  before(() => assert.rejects(first.resume, /what is left of "a timeout hides no violation"/));
  test('its remains do not leak into the file', () => assert.equal(clock.now(), 'real'));
});

//! 1 subtest failed
test('a parent', async (t) => {
  //! timed out
  await t.test('of a subtest that times out', { timeout: 20 }, () => second.hang());
  await t.test('is not given its remains', async () => {
    await assert.rejects(second.resume, /what is left of "a parent > of a subtest/);
    assert.equal(clock.now(), 'real');
  });
});

//! uncaught
test('a test that an uncaught error cuts short', () => {
  setTimeout(() => assert.fail('uncaught'));
  return third.hang();
});

test('leaks nothing either', async () => {
  await assert.rejects(third.resume, /what is left of/);
  assert.equal(clock.now(), 'real');
});
