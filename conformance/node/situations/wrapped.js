// Passes with the setup and without it.
import assert from 'node:assert/strict';
import { AsyncResource } from 'node:async_hooks';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { mock, patch, sandbox, VerificationError, when } from 'mockwright';

// As a server started at import would, this runs callbacks outside every test's context.
const pool = new AsyncResource('pool');
const db = mock('Db');

test('a call with no context goes to the only sandbox', () =>
  sandbox(() => {
    when(db.get).returns(1).once();
    assert.equal(pool.runInAsyncScope(db.get), 1);
  }));

test('else to the one that made the double, or the patch', async () => {
  const clock = { now: () => 'real' };
  const body = (name) =>
    sandbox(async () => {
      const fn = mock.fn();
      when(fn).returns(name).once();
      if (name === 'a') when(patch(clock, 'now')).returns('patched');
      await sleep(5);
      assert.equal(pool.runInAsyncScope(fn), name);
      if (name === 'a') assert.equal(pool.runInAsyncScope(clock.now), 'patched');
    });
  await Promise.all([body('a'), body('b')]);
});

test('a failure that is expected fails nothing', () => {
  assert.throws(() => sandbox(() => void when(db.get).once()), VerificationError);
});

test('a wrapped subtest inherits', (t) =>
  sandbox(() => {
    when(db.get).returns(1).once();
    return t.test('its rules', () => sandbox(() => assert.equal(db.get(), 1)));
  }));
