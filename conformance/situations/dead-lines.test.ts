import { configure, stub, when } from 'mockwright';
import { mock } from 'mockwright/extended';
import { withPrices } from '../support/src/fixtures';
import { beforeEach, expect, test } from '../support/runner';

configure({ unusedRules: 'warn' });
const users = mock<any>();
const audit = stub<any>('Audit');
users.count.mockReturnValue(1);
beforeEach(() => {
  when(audit.write).returns('used in one test');
  when(audit.read).returns('dead');
  when(audit.close).byDefault();
  when(users.remove).never();
  withPrices(stub());
});

test('first', () => {
  users.find
    .calledWith(1) // The setter is the rule.
    .mockReturnValue('used in the next test');
  users.find.calledWith(2).mockReturnValue('dead');
  expect(audit.write()).toBe(process.env.WRITTEN ?? 'used in one test');
});

test('second', () => {
  expect([users.find(1), users.count()]).toEqual(['used in the next test', 1]);
});
