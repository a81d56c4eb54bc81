import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mock, when } from 'mockwright';
import { sleep } from '../support/helpers';

const db = mock<any>('Db');
when(db.get).returns('file').times(4);

await test('before a pause', () => assert.equal(db.get(), 'file'));
await sleep(20);
db.get();
await test("the file's sandbox outlasts it", () => assert.equal(db.get(), 'file'));
await sleep(20);
db.get();
