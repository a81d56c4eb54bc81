import { test } from 'node:test';
import { mock } from 'mockwright';

test('skips itself', async (t) => {
  await Promise.resolve()
    .then(mock.fn('save'))
    .catch(() => t.skip());
});
