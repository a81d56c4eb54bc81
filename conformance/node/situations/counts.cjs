/* eslint-disable @typescript-eslint/no-require-imports -- this is the CommonJS case */
const { test } = require('node:test');
const { mock, when } = require('mockwright');

const fn = mock.fn('save');

test('met', () => {
  when(fn).once();
  fn();
});

test('missed', () => {
  when(fn).once();
});
