import assert from 'node:assert/strict';
import { beforeEach, test } from 'node:test';
import { mock, when } from 'mockwright';

const [open, start] = [mock.fn('open'), mock.fn('start')];
when(start).once();
beforeEach(() => void when(open).once());

test('passes at once', () => {
  start();
  open();
});

test('passes the second time', () => {
  open();
  assert.equal(process.env.FLAKY, undefined);
});
