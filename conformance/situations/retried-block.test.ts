// Jest 30 can run a whole block again.
import { jest } from '@jest/globals';
import { configure, mock, when } from 'mockwright';
import { beforeAll, describe, expect, test } from '../support/runner';

configure({ scope: 'block' });
const open = mock.fn('open');
let attempts = 0;

describe('a block that passes the second time', () => {
  jest.retryTimes(1, { entireDescribe: true } as never);
  beforeAll(() => void when(open).once());

  test('owes nothing from the first', () => {
    expect(++attempts).toBe(2);
    open();
  });
});
