import { configure, stub } from 'mockwright';
import { sleep } from '../support/helpers';
import { expect, test } from '../support/runner';

//!file Queue.take() was called
configure({ lateCalls: 'fail' });
const queue = stub<any>('Queue');
const loops = [
  () => {
    while (queue.take());
  },
  () => {
    while (!queue.isEmpty());
  },
  () => {
    const cursor = queue.open();
    while (cursor.hasNext());
  },
  () => {
    while (queue.poll() !== null);
  },
];
let ended = 0;

test('leaves workers behind', () => {
  for (const loop of loops)
    void sleep(20)
      .then(loop)
      .then(() => ended++);
});

test('their loops end', async () => {
  await sleep(100);
  expect(ended).toBe(loops.length);
});
