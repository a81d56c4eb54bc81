// A test that has timed out goes on running, so what it sets would be taken for the next test's.
import { sleep } from '../support/code';
import { native, test } from '../support/runner';

const read = native.fn();
let resume: () => void;

test('fails by timing out', async () => {
  await new Promise<void>((resolve) => (resume = resolve));
  read.mockReturnValueOnce(1);
}, 5);

test('runs while it goes on', async () => {
  resume();
  await sleep(1);
});

test('gets its answer', () => void read());
