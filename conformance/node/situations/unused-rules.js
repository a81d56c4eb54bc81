import { test } from 'node:test';
import { configure, stub, when } from 'mockwright';

configure({ unusedRules: 'warn' });
const db = stub('Db');
when(db.get).returns(1);
when(db.dead).returns(2);

test('uses one rule', (t) => t.assert.strictEqual(db.get(), 1));
test('may be filtered out', (t) => t.assert.strictEqual(db.get(), 1));
