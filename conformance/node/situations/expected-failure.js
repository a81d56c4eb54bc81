import { test } from 'node:test';
import { mock } from 'mockwright';

const expectFailure = /not ready/;

test('fails as expected', { expectFailure }, () => {
  throw new Error('not ready');
});

test('also breaks a rule', { expectFailure }, () => {
  try {
    mock.fn('remove')();
  } catch {
    throw new Error('not ready');
  }
});
