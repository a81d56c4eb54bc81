//!file stray() matches no rule
import { test } from '@jest/globals';
import { mock } from 'mockwright';
import { swallow } from '../support/helpers';

const stray = mock.fn('stray');

test('leaves a call behind, which comes while Jest skips tests', () => {
  void (async () => {
    for (let turn = 0; turn < 150; turn++) await undefined;
    swallow(stray);
  })();
});

test.skip.each(Array.from({ length: 100 }, (_, index) => index))('skipped %d', () => {});
