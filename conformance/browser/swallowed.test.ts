// Among several running tests there is no telling which one swallowed the error, so the file fails.
//!file fn was called (@swallowed) in a test that may overlap with others. A browser has no async context
import { stub } from 'mockwright';
import { expect, test } from 'vitest';
import { gate, swallow } from './helpers';

const [started, called] = [gate(), gate()];

test.concurrent('one swallows the error of a call', async () => {
  await started.opened;
  swallow(() => stub.fn()()); // @swallowed
  called.open();
});

test.concurrent('one that uses no doubles is not blamed', async () => {
  started.open();
  await expect(called.opened).resolves.toBeUndefined();
});
