import { test } from 'node:test';
import { stub } from 'mockwright';

test('leaves a worker behind', () => {
  const queue = stub('Queue');
  process.once('beforeExit', () => {
    setTimeout(() => {
      while (queue.take());
    }, 10);
  });
});
