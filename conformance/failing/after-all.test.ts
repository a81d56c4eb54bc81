//!file Db.drop() matches no rule.
//!filenot caught by the code under test
import { mock } from 'mockwright';
import { afterAll, expect, test } from '../support/runner';

afterAll(() => mock<any>('Db').drop());

test("an afterAll's failure is told once", () => expect(1).toBe(1));
