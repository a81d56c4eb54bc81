import { mock, when } from 'mockwright';
import { swallow } from '../support/helpers';
import { afterAll, test } from '../support/runner';

//!file 2 expectations failed.
//!file Db.connect was expected twice and was called once (@connect).
//!file Db.drop() matches no rule.
const db = mock<any>('Db');
when(db.connect).twice(); // @connect
when(db.close).once();

afterAll(() => {
  db.close();
  swallow(db.drop);
});

test("a test does not answer for the file's counts", () => {
  db.connect();
});
