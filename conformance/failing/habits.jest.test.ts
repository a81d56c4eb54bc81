import { expect, jest, test } from '@jest/globals';
import { mock, when } from 'mockwright';
import { sleep } from '../support/helpers';

test('a done callback keeps the sandbox open', (done) => {
  const fn = mock.fn();
  when(fn).once();
  void sleep().then(() => done(fn()));
});

//! fn was expected once
test('a done callback is followed by verification', (done) => {
  when(mock.fn()).once();
  void sleep().then(() => done());
});

//! takes no arguments
test('toHaveBeenCalledOnce refuses arguments', () => {
  (expect(mock.fn()).not as any).toHaveBeenCalledOnce(1);
});

jest.retryTimes(2);
const flaky = mock.fn();
let attempts = 0;

test('each retry has a sandbox of its own', () => {
  when(flaky).once();
  if (++attempts === 3) flaky();
});
