import assert from 'node:assert/strict';
import { test } from 'node:test';
import { callsOf, configure, stub } from 'mockwright';
import { barrier, sleep } from '../support/helpers';

configure({ lateCalls: 'fail' });
const db = stub<any>('Db');

async function callIn(next: () => Promise<void>, member: string) {
  await next();
  db[member]();
}

async function expectNoCall(next: () => Promise<void>) {
  await next();
  await sleep();
  assert.deepEqual(callsOf(db), []);
}

//!file Db.save()
//!file "a test leaves a call behind"
const nextTest = barrier(2);
test('a test leaves a call behind', () => void callIn(nextTest, 'save'));
test('which counts for no other', () => expectNoCall(nextTest));

//!file Db.load()
//!file "a parent > its subtest does"
test('a parent', async (t) => {
  const parent = barrier(2);
  await t.test('its subtest does', () => void callIn(parent, 'load'));
  await expectNoCall(parent);
});
