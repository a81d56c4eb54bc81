import { after, test } from 'node:test';
import { stub } from 'mockwright';

const db = stub('Db');

test('leaves a timer behind', () => void setTimeout(() => db.save(), 200));
after(() => void setTimeout(() => db.close(), 200));
