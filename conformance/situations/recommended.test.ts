// Run with the recommended setup line.
import { stub, when } from 'mockwright';
import { sleep } from '../support/helpers';
import { beforeAll, describe, expect, test } from '../support/runner';

//!file role() was called
const role = stub.fn('role');

describe('as an admin', () => {
  beforeAll(() => void when(role).returns('admin'));
  test('has the role', () => expect(role()).toBe('admin'));
});

describe('as a guest', () => {
  test('has none', () => expect(role()).toBeUndefined());
  test('leaves a call behind', () => void sleep(10).then(() => void role()));
  test('which does not count here', async () => {
    await sleep(50);
    expect(role).not.toHaveBeenCalled();
  });
});
