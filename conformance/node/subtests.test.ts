import assert from 'node:assert/strict';
import { AsyncResource } from 'node:async_hooks';
import { describe, it, test } from 'node:test';
import { environment, mock, patch, sandbox, when } from 'mockwright';
import { barrier, swallow } from '../support/helpers';

const db = mock<any>('Db');
const clock = { now: () => 'real' };
const pool = new AsyncResource('pool');

test("a subtest's sandbox lies inside its parent's", async (t) => {
  when(db.get).returns('parent').times(3);
  await t.test('it inherits', async (t) => {
    assert.equal(db.get(), 'parent');
    await t.test('at any depth', () => assert.equal(db.get(), 'parent'));
  });
  await t.test('it overrides', () => {
    when(db.get).returns('child').twice();
    when(patch(clock, 'now')).returns('child');
    assert.deepEqual([db.get(), pool.runInAsyncScope(db.get)], ['child', 'child']);
  });
  assert.deepEqual([pool.runInAsyncScope(db.get), clock.now()], ['parent', 'real']);
});

test("a parent's hooks serve its subtests", async (t) => {
  t.before(() => void when(db.open).returns('parent').twice());
  t.beforeEach((t) => void when(db.get).returns(t.name).once());
  for (const name of ['one', 'two'])
    await t.test(name, () => assert.deepEqual([db.open(), db.get()], ['parent', name]));
});

test('a sandbox and an environment may lie between the two', (t) =>
  sandbox(() => {
    when(db.get).returns('sandbox').once();
    return environment('sale', () => void when(db.price).returns(1).once()).run(() =>
      t.test('inside both', () => assert.deepEqual([db.get(), db.price()], ['sandbox', 1])),
    );
  }));

test('and so may a describe', async () => {
  when(db.get).returns('parent').once();
  const met = barrier(2);
  describe('a group', () => {
    it('inside the group', (t) => {
      t.after(() => void setImmediate(met));
      assert.equal(db.get(), 'parent');
    });
  });
  await met();
});

//! 1 subtest failed
//! Db.drop() matches no rule.
//!not Db.close
test('a parent answers for its own failures', async (t) => {
  swallow(db.drop);
  //! Db.close was expected once
  //!not Db.drop
  await t.test('and a subtest for its own', () => void when(db.close).once());
});

//! Db.open was expected once
test("a subtest does not answer for its parent's counts", async (t) => {
  when(db.open).once();
  await t.test('so it passes', () => assert.throws(() => sandbox(db.drop)));
});
