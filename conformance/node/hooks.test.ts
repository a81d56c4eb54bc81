import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it, test } from 'node:test';
import { configure, mock, patch, reset, sandbox, when } from 'mockwright';
import { sleep, swallow } from '../support/helpers';

const db = mock<any>('Db');
const clock = { now: () => 'real' };
const realNow = clock.now;

before(async () => {
  await sleep(10);
  when(db.name).returns('file');
  configure({ maxCalls: 50 });
});
after(() => assert.equal(clock.now, realNow));

//! has recorded 50 calls
test('the first test waits for the options of an async before', () => {
  for (let call = 0; call < 60; call++) db.name();
});

test("a before hook's rule is the file's", () => assert.equal(db.name(), 'file'));

describe('every hook of a test', () => {
  before(() => void when(db.group).returns('group').twice());
  beforeEach(async (t) => {
    await sleep();
    when(db.get).returns(t.name).times(3);
  });
  afterEach((t) => assert.equal(db.get(), t.name));

  for (const name of ['shares its sandbox', 'and no other']) {
    it(name, (t) => {
      t.after(async () => {
        await sleep();
        assert.equal(db.get(), name);
      });
      assert.deepEqual([db.get(), db.group()], [name, 'group']);
    });
  }
});

test('a test with a callback is verified when that is called', (_, done) => {
  when(db.close).once();
  setTimeout(() => done(db.close()), 5);
});

//! Db.close was expected once
test('and fails there', (_, done) => {
  when(db.close).once();
  setTimeout(done, 5);
});

//! the hook failed
//! Db.drop() matches no rule.
test('a t.after that throws hides nothing', (t) => {
  patch(clock, 'now');
  t.after(() => assert.fail('the hook failed'));
  swallow(db.drop);
});

//! Db.drop() matches no rule.
test('a violation in the last t.after is seen', (t) => {
  t.after(() => swallow(db.drop));
});

describe('with a habitual reset', () => {
  afterEach(() => reset());

  //! the symptom
  //! Db.drop() matches no rule.
  it("a hook's report is shown though the test has failed already", () => {
    swallow(db.drop);
    throw new Error('the symptom');
  });
});

test('a test that wraps itself in sandbox still passes', () =>
  sandbox(async () => {
    when(db.close).once();
    await sleep();
    db.close();
  }));

//! Db.close was expected once
test('and fails once', () => sandbox(() => void when(db.close).once()));
