import assert from 'node:assert/strict';
import { afterEach, beforeEach, describe, it, test } from 'node:test';
import { mock, patch, sandbox, when } from 'mockwright';
import { barrier, sleep, swallow } from '../support/helpers';

const db = mock<any>('Db');
const clock = { now: () => 'real' };

describe('concurrent tests', { concurrency: true }, () => {
  const meet = barrier(3);
  beforeEach(async (t) => {
    await sleep();
    when(db.get).returns(t.name).times(3);
  });
  afterEach((t) => assert.equal(db.get(), t.name));

  async function body(t: any) {
    t.after(() => assert.equal(db.get(), t.name));
    when(patch(clock, 'now')).returns(t.name).once();
    await meet();
    assert.deepEqual([db.get(), clock.now()], [t.name, t.name]);
  }

  it('have their own sandboxes, hooks included', body);
  it('with sandbox too', async (t) => {
    await sandbox(async () => {
      when(db.open).once();
      await sleep();
      db.open();
    });
    await body(t);
  });
  //! Db.drop() matches no rule.
  it('and only the guilty one fails', async (t) => {
    await body(t);
    swallow(db.drop);
  });
});

test('concurrent subtests', { concurrency: true }, async (t) => {
  const meet = barrier(2);
  when(db.open).returns('parent').twice();
  const body = async ({ name }: { name: string }) => {
    when(db.get).returns(name).once();
    await meet();
    assert.deepEqual([db.open(), db.get()], ['parent', name]);
  };
  await Promise.all([t.test('first', body), t.test('second', body)]);
});
