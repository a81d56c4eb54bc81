import { jest, test } from '@jest/globals';
import 'mockwright';
import { dueDate } from '../support/src/billing';

jest.mock('../support/src/billing', () => ({}));

//! The factory of jest.mock('../support/src/billing') gives no function dueDate
test('a factory leaves out an export', () => {
  dueDate();
});
