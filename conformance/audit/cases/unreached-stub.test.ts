import { syncIfEnabled } from '../support/code';
import { beforeEach, describe, expect, native, test } from '../support/runner';

let read: any;
let write: any;
beforeEach(() => {
  read = native.fn();
  write = native.fn();
});

test('does not write an old value', () => {
  read.mockReturnValue({ isNew: false }); // finds: warning unreached-stub
  syncIfEnabled(false, read, write);
  expect(write).not.toHaveBeenCalled();
});

test('counts no writes for an old value', () => {
  read.mockImplementationOnce(() => ({ isNew: false })); // finds: warning unreached-stub
  expect(syncIfEnabled(false, read, write)).toBeUndefined();
  expect(write).toHaveBeenCalledTimes(0);
});

test('survives an error', () => {
  read.mockRejectedValue(new Error('offline')); // finds: warning unreached-stub
  expect(() => syncIfEnabled(false, read, write)).not.toThrow();
});

test('survives a thrown error', () => {
  const throwIt = () => {
    throw new Error('offline');
  };
  write.mockImplementation(throwIt); // finds: warning unreached-stub
  read.mockReturnValue({ isNew: false });
  expect(syncIfEnabled(true, read, write)).toEqual({ isNew: false });
});

describe('near misses', () => {
  test('the answer is used', () => {
    read.mockReturnValue({ isNew: false });
    syncIfEnabled(true, read, write);
    expect(write).not.toHaveBeenCalled();
  });
  test('the test asserts that something happened', () => {
    write.mockReturnValue('unused');
    read.mockReturnValue({ isNew: false });
    expect(syncIfEnabled(true, read, write)).toEqual({ isNew: false });
  });
  test('the test asserts that this mock is not called', () => {
    read.mockRejectedValue(new Error('offline'));
    write.mockReturnValue(true);
    syncIfEnabled(false, read, write);
    expect(read).not.toHaveBeenCalled();
    expect(write.mock.calls.length).toBe(0);
  });
  test('it only silences', () => {
    native.spyOn({ warn() {} }, 'warn').mockImplementation(() => {});
    expect(write).not.toHaveBeenCalled();
  });
  test('it is a member of an object', () => {
    const source = { read: native.fn().mockReturnValue({ isNew: true }) };
    syncIfEnabled(false, source.read, write);
    expect(write).not.toHaveBeenCalled();
  });
  test('it throws so that a call would fail the test', () => {
    read.mockImplementation(() => {
      throw new Error('should not be called');
    });
    expect(syncIfEnabled(false, read, write)).toBeUndefined();
  });
  test('it throws only for calls that it does not know', () => {
    write.mockImplementation((value: string) => {
      if (value === 'known') return true;
      throw new Error('Unknown value');
    });
    expect(syncIfEnabled(true, read, write)).toBe('failed');
  });
  test('it is one answer too many', () => {
    read.mockReturnValueOnce({ isNew: false }).mockReturnValueOnce({ isNew: true });
    syncIfEnabled(true, read, write);
    expect(write).not.toHaveBeenCalled();
  });
  test('the test turns the feature off on purpose', () => {
    const isEnabled = native.fn().mockReturnValue(false);
    read.mockReturnValue({ isNew: true });
    syncIfEnabled(isEnabled(), read, write);
    expect(write).not.toHaveBeenCalled();
  });
  test('the test denies an absence', () => {
    write.mockReturnValue('unused');
    expect(syncIfEnabled(true, read, write)).not.toBeUndefined();
  });
  test.each([true, false])('one row uses it: %s', (isEnabled) => {
    read.mockReturnValue({ isNew: false });
    syncIfEnabled(isEnabled, read, write);
    expect(write).not.toHaveBeenCalled();
  });
  const stubRead = () => read.mockReturnValue({ isNew: false });
  describe('it comes from a hook or a helper', () => {
    beforeEach(() => void read.mockRejectedValue(new Error('offline')));
    test('asserts', () => {
      stubRead();
      expect(write).not.toHaveBeenCalled();
    });
  });
});
