import { sleep } from '../support/code';
import { expect, native, test } from '../support/runner';

const read = native.fn();

test.concurrent('sets an answer that the other takes', async () => {
  read.mockReturnValueOnce(1);
  await sleep(20);
});

test.concurrent('takes it', async () => {
  await sleep(5);
  read();
});

test('a test after them is watched', () => {
  native.fn((id: number) => expect(id).toBe(1)); // finds: error lost-assertion
});
