import { quietly, quietlyAsync, sleep, waitFor } from '../support/code';
import { beforeEach, describe, expect, native, test } from '../support/runner';

describe('never ran', () => {
  test('in an implementation', () => {
    native.fn().mockImplementation((id: number) => {
      expect(id).toBe(1); // finds: error lost-assertion
    });
  });
  test('in an async callback', () => {
    native.fn(async (id: number) => {
      await sleep(0);
      expect(id).toBe(1); // finds: error lost-assertion
    });
  });
  test('in the second of two answers', () => {
    const save = native.fn();
    function check(id: number) {
      expect(id).toBe(2); // finds: error lost-assertion
    }
    save.mockImplementationOnce((id: number) => expect(id).toBe(1)).mockImplementationOnce(check);
    save(1);
    expect(save).toHaveBeenCalled();
  });
  test.each([1, 2])('in any row: %d', (row) => {
    native.fn((id: number) => expect(id).toBe(row)); // finds: error lost-assertion
  });
});

describe('swallowed', () => {
  test('by the code', () => {
    const save = native.fn((id: number) => {
      expect(id).toBe(1); // finds: error lost-assertion
    });
    quietly(() => save(2));
    native.clearAllMocks();
  });
  test('after an await', async () => {
    const save = native.fn().mockImplementation(async (id: number) => {
      await sleep(1);
      expect(id).toEqual(1); // finds: error lost-assertion
    });
    await quietlyAsync(() => save(2));
  });
  test('by an assertion that any error satisfies', () => {
    const save = native.fn((id: number) => expect(id).toBe(1)); // finds: error lost-assertion
    expect(() => save(2)).toThrow();
  });
  test('in a helper, with a custom matcher', () => {
    expect.extend({ toBeEven: (n: number) => ({ pass: n % 2 === 0, message: () => 'is odd' }) });
    function check(id: number) {
      (expect(id) as any).toBeEven(); // finds: error lost-assertion
    }
    const save = native.fn((id: number) => check(id));
    save(2);
    quietly(() => save(3));
  });
  describe('in an implementation from a hook', () => {
    const save = native.fn();
    beforeEach(() => {
      save.mockImplementation(() => expect(true).toBe(false)); // finds: error lost-assertion
    });
    test('is called', () => quietly(save));
  });
});

describe('near misses', () => {
  test('it ran', () => {
    native.fn((id: number) => expect(id).toBe(1))(1);
  });
  test('it ran after a reset, or not at all', () => {
    const save = native.fn((id: number) => expect(id).toBe(1));
    save.getMockImplementation()(1);
  });
  test.each([true, false])('it ran in one row: %s', (isCalled) => {
    const save = native.fn((id: number) => expect(id).toBe(1));
    if (isCalled) save(1);
  });
  test('the test says that the mock is not called', () => {
    const save = native.fn((id: number) => expect(id).toBe(1));
    expect(save).not.toHaveBeenCalled();
    const load = native.fn((id: number) => expect(id).toBe(1));
    expect(load.mock.calls).toHaveLength(0);
  });
  test('the test counts the calls itself', () => {
    let calls = 0;
    native.fn((id: number) => {
      calls++;
      expect(id).toBe(1);
    });
    expect(calls).toBe(0);
  });
  test('the test counts its assertions', () => {
    expect.assertions(0);
    native.fn((id: number) => expect(id).toBe(1));
  });
  test('it is there to fail if it runs', () => {
    native.fn(() => expect(true).toBe(false));
    native.fn((error: unknown) => expect(error).toBeUndefined());
    native.fn((path: string) => expect(path).not.toContain('secret'));
    native.fn((path: string) => path === 'a' && expect(path).toBe('b'));
  });
  test('the word is only in a string, or makes a matcher', () => {
    native.fn(() => ['expect(1).toBe(2)', expect.any(Number)]);
  });
  describe('a default that a test does not need', () => {
    const save = native.fn();
    beforeEach(() => void save.mockImplementation((id: number) => expect(id).toBe(1)));
    test('does not call', () => {});
  });

  test('it is retried until it passes', async () => {
    let tries = 0;
    await waitFor(native.fn(() => expect(++tries).toBe(3)));
    await waitFor(native.fn(async () => expect(++tries).toBe(6)));
  });
  test('the implementation catches it', () => {
    native.fn(() => quietly(() => expect(1).toBe(2)))();
  });
  test('the test checks the failure', () => {
    const check = native.fn((value: string) => expect(value).toBe('wanted'));
    expect(() => check('other')).toThrow('wanted');
  });
  test('it is only a way to throw', () => {
    expect(native.fn(() => expect(true).toBe(false))).toThrow();
  });
  test('a spy passes it on from real code', () => {
    const checks = { check: (value: number) => expect(value).toBe(1) };
    native.spyOn(checks, 'check');
    quietly(() => checks.check(2));
  });
  test('the error is not an assertion', () => {
    quietly(native.fn(() => JSON.parse('expect')));
  });
});
