import { sleep } from '../support/code';
import {
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  native,
  test,
} from '../support/runner';

interface OnlyForSourceMaps {
  first: string;
  second: string;
}

describe('a leftover that shifts later tests is one finding', () => {
  const read = native.fn();
  beforeEach(() => void read.mockClear());

  test('sets two and uses one', () => {
    read.mockReturnValueOnce('a').mockReturnValueOnce('b' as OnlyForSourceMaps['first']); // finds: error leaked-once
    read();
  });
  test('does not call', () => {});
  test('gets the leftover', () => {
    read.mockReturnValueOnce('c');
    expect(read()).toBe('b');
  });
  test('gets the shifted answer', async () => {
    read.mockImplementationOnce(() => 'd');
    await sleep(1);
    expect(read()).toBe('c');
  });
});

describe('from a beforeEach', () => {
  const read = native.fn();
  describe('that sets it', () => {
    beforeEach(() => {
      read.mockResolvedValueOnce('a'); // finds: error leaked-once
    });
    test('does not call', () => {});
  });
  test('gets the leftover in a timer', async () => {
    expect(await new Promise((resolve) => setTimeout(() => resolve(read()), 1))).toBe('a');
  });
});

describe('on a spy, into a beforeEach', () => {
  const clock = { now: () => 0 };
  test('sets it', () => {
    native.spyOn(clock, 'now').mockReturnValueOnce(1); // finds: error leaked-once
  });
  describe('a hook', () => {
    beforeEach(() => void native.spyOn(clock, 'now').mockReturnValueOnce(2)());
    test('gets it', () => expect(clock.now()).toBe(2));
  });
});

describe('in a table', () => {
  const read = native.fn();
  test.each([1, 2, 3])('row %d', (row) => {
    read.mockReturnValueOnce(row); // finds: error leaked-once
    if (row > 1) read();
  });
});

describe('the same answer as the later test would have had', () => {
  const read = native.fn();
  beforeEach(() => {
    read.mockReturnValueOnce({ id: 1 }); // finds: warning leaked-once
  });
  test('does not call', () => {});
  test('calls', () => expect(read()).toEqual({ id: 1 }));
});

describe('the same code as the later test has', () => {
  const [constant, closure, failure] = [native.fn(), native.fn(), native.fn()];
  test.each([1, 2])('row %d', (row) => {
    constant.mockImplementationOnce(async () => {}); // finds: warning leaked-once
    closure.mockImplementationOnce(() => row); // finds: error leaked-once
    failure.mockRejectedValueOnce(new Error('offline')); // finds: warning leaked-once
    if (row > 1) void [constant(), closure(), failure().catch(() => {})];
  });
});

describe("in place of the mock's usual answer", () => {
  const [user, timeout] = [native.fn(), native.fn()];
  beforeEach(() => {
    user.mockReturnValue({ name: 'Nobody' });
    timeout.mockReturnValue(0);
  });
  test('sets them', () => {
    user.mockReturnValueOnce({ name: 'Ada' }); // finds: error leaked-once
    timeout.mockReturnValueOnce(500); // finds: warning leaked-once
  });
  test('expects one of them', () => {
    timeout();
    expect(`Hello, ${user().name}`).toBe('Hello, Ada');
  });
});

describe('that makes the later test stop early', () => {
  const [isOpen, save] = [native.fn(() => true), native.fn()];
  test('sets it', () => {
    isOpen.mockReturnValueOnce(false); // finds: error leaked-once
  });
  test('never gets to its error', () => {
    save.mockRejectedValue(new Error('full')); // finds: warning unreached-stub
    if (isOpen()) save().catch(() => {});
  });
});

describe('accepted by a comment', () => {
  const [a, b, c] = [native.fn(), native.fn(), native.fn()];
  test('sets them', () => {
    a.mockReturnValueOnce(1); // mockwright-ignore
    b.mockReturnValueOnce('// mockwright-ignore'); // finds: error leaked-once
    // mockwright-ignore: the next test wants it
    c.mockReturnValueOnce('a long value, so that the chain of calls has to go on in the next line')
      .mockName('c')
      .mockReturnValueOnce(2);
  });
  test('gets them', () => void [a(), b(), c(), c()]);
});

describe('near misses', () => {
  describe('never used', () => {
    const read = native.fn();
    test('sets it', () => void read.mockReturnValueOnce(1));
    test('does not call', () => {});
  });

  describe('reset in between', () => {
    const read = native.fn();
    afterEach(() => void read.mockReset());
    test('sets it', () => void read.mockReturnValueOnce(1));
    test('sets its own', () => expect(read.mockReturnValueOnce(2)()).toBe(2));
  });

  describe('queued for several tests', () => {
    const read = native.fn().mockReturnValueOnce(1);
    beforeAll(() => void read.mockReturnValueOnce(2));
    afterEach(() => void read.mockReturnValueOnce(3));
    test.each([1, 2, 3])('gets %d', (value) => expect(read()).toBe(value));
  });

  describe('used by its own afterEach', () => {
    const close = native.fn();
    afterEach(() => void close());
    test.each([1, 2])('sets %d', (value) => void close.mockReturnValueOnce(value));
  });

  describe('a lasting answer', () => {
    const read = native.fn();
    test('sets it', () => void read.mockReturnValue(1));
    test('gets it', () => expect(read()).toBe(1));
  });
});
