// A test that fails leaves answers behind through no fault of its own, and hides the calls that it would make.
import { describe, expect, failingTest, native, test } from '../support/runner';

describe('a leftover of a failed test', () => {
  const read = native.fn();
  test('fails before its call', () => {
    read.mockReturnValueOnce(1);
    native.fn((id: number) => expect(id).toBe(1));
    throw new Error('failed');
  });
  test('is shifted', () => void read.mockReturnValueOnce(2)());
  test('is shifted too', () => void read.mockReturnValueOnce(3)());
});

describe('a leftover that makes a test fail', () => {
  const read = native.fn();
  test('sets it', () => {
    read.mockReturnValueOnce(1); // finds: error leaked-once
  });
  test('fails on it', () => expect(read.mockReturnValueOnce(2)()).toBe(2));
});

describe('calls of a shared mock', () => {
  const send = native.fn();
  test('asserts', () => {
    send('a', 1);
    expect(send).not.toHaveBeenCalledWith('a');
  });
});

failingTest('an assertion that is meant to fail the test', () => {
  native.fn(() => expect(1).toBe(2))();
});

test('calls of its own mock', () => {
  const post = native.fn();
  post('a', 1);
  expect(post).not.toHaveBeenCalledWith('a'); // finds: error never-matches
});
