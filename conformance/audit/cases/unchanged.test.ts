// What a test can see of its mocks, and each failure's text and stack, are the same under the audit.
import { sleep } from '../support/code';
import { describe, expect, native, test } from '../support/runner';

describe('the numbers of calls have no gaps', () => {
  const orders: number[] = [];
  test.each([0, 1, 2])('call %d', (index) => {
    const send = native.fn();
    send();
    orders.push(...send.mock.invocationCallOrder);
    expect(orders.map((order) => order - orders[0])).toEqual([0, 1, 2].slice(0, index + 1));
  });
});

test('an implementation keeps its identity, length, receiver and class', () => {
  const implementation = function (this: unknown, _a: number, _b: number) {
    return this;
  };
  const holder = { method: native.fn(implementation) };
  expect(holder.method.getMockImplementation()).toBe(implementation);
  expect(holder.method.length).toBe(2);
  expect(holder.method()).toBe(holder);

  const Point = native.fn().mockImplementationOnce(function (this: any, x: number) {
    this.x = x;
  });
  expect(new Point(1)).toMatchObject({ x: 1 });
});

test('setters work apart from their mock, and chain', () => {
  const read = native.fn();
  const { mockReturnValueOnce, mockImplementation } = read;
  expect(mockReturnValueOnce(1)).toBe(read);
  expect(mockImplementation(undefined)).toBe(read);
  expect([read(), read()]).toEqual([1, undefined]);
  read.withImplementation(
    () => 2,
    () => expect(read()).toBe(2),
  );
});

describe('no getter, trap or matcher runs a second time', () => {
  const send = native.fn();
  const seen: string[] = [];
  const value = {
    get id() {
      return seen.push('getter') && 1;
    },
  };
  const proxy = new Proxy({}, { ownKeys: () => (seen.push('trap'), []) });
  test('calls', () => void send(value, proxy, 1));
  test('fails, to show what ran', () => {
    const matcher = {
      $$typeof: Symbol.for('jest.asymmetricMatcher'),
      asymmetricMatch: () => seen.push('matcher') > 0,
    };
    send(value, proxy, 2);
    expect(send).toHaveBeenCalledWith({ id: 1 }, {}, matcher);
    throw new Error(seen.join());
  });
});

test('a spy on a built-in sees only the test', () => {
  const spies = [
    native.spyOn(Object, 'defineProperty'),
    native.spyOn(Object, 'keys'),
    native.spyOn(Error, 'captureStackTrace'),
  ];
  const read = spies[0];
  for (const spy of spies) spy.mockClear();
  read.mockName('read');
  const before = spies.map((spy) => spy.mock.calls.length);
  read.mockReturnValueOnce(1);
  const after = spies.map((spy) => spy.mock.calls.length);
  for (const spy of spies) spy.mockRestore();
  expect(after).toEqual(before);
});

test('an inline snapshot is found', () => {
  expect(native.fn(() => 1)()).toMatchInlineSnapshot(`1`);
});

test('fails in an implementation', () => {
  const read = native.fn().mockImplementationOnce(function read() {
    throw new Error('thrown');
  });
  read();
});

test('fails after an await in an implementation', async () => {
  await native.fn(async () => {
    await sleep(1);
    expect(1).toBe(2);
  })();
});

test('fails in a constructor', () => {
  const Point = native.fn(function () {
    throw new Error('thrown');
  });
  new Point();
});

test('fails in a matcher for calls', () => {
  const send = native.fn().mockName('send');
  send(1);
  expect(send).not.toHaveBeenCalledWith(1);
});

test('fails in a matcher that is given no mock', () => expect(1).toHaveBeenCalled());

test('fails in another matcher', () => expect({ a: 1 }).toEqual({ a: 2 }));

test('fails in a promise', () => expect(Promise.resolve(native.fn())).resolves.toHaveBeenCalled());

test('fails in code that must not throw', () => expect(() => JSON.parse('{')).not.toThrow());

test('fails in spyOn', () => void native.spyOn({}, 'missing'));

test('fails in counting its assertions', () => {
  expect.assertions(2);
  expect(native.fn()).not.toHaveBeenCalled();
});
