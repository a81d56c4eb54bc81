// Mockwright's own mock functions, and its rules on native mocks.
import { mock, stub, when } from 'mockwright';
import { mock as dropIn, mockReset } from 'mockwright/extended';
import { quietly } from '../support/code';
import { beforeEach, describe, expect, native, test } from '../support/runner';

interface Api {
  read(key?: string): number;
  send(to: string, text: string): void;
}

describe('a drop-in', () => {
  describe('is stubbed and asserted like a native mock', () => {
    const api = dropIn<Api>();
    test('calls', () => {
      api.send.mockReturnValue();
      api.send('ada', 'Hello');
    });
    test('makes no call', () => {
      expect(api.send).toHaveBeenCalled(); // finds: warning stale-calls
    });
  });
  test('never runs an assertion', () => {
    dropIn<Api>().send.mockImplementation((to) => {
      expect(to).toBe('ada'); // finds: error lost-assertion
    });
  });
  test('swallows an assertion', () => {
    const api = dropIn<Api>();
    api.send.mockImplementation((to) => {
      expect(to).toBe('ada'); // finds: error lost-assertion
    });
    quietly(() => api.send('bob', 'Hello'));
  });
  test('runs an assertion, and is reset', () => {
    const api = dropIn<Api>();
    api.send.mockImplementation((to) => expect(to).toBe('ada'));
    api.send('ada', 'Hello');
    mockReset(api);
  });
});

describe('a double', () => {
  test('is asserted with too few arguments', () => {
    const api = stub<Api>('Api');
    api.send('ada', 'Hello');
    expect(api.send).not.toHaveBeenCalledWith('ada'); // finds: error never-matches
  });
  const shared = stub<Api>('Api');
  test('has an answer that ends with its test', () =>
    void (shared.read as any).mockReturnValueOnce(1));
  test('does not get it', () => expect(shared.read()).toBeUndefined());
  test('fails with the line of a native setter', () => {
    const api = mock<Api>('Api');
    (api.read as any).mockReturnValueOnce(1);
    api.read();
    api.read();
  });
});

describe('rules on a native mock', () => {
  const read = native.fn();
  const other = native.fn();
  beforeEach(() => void read.mockClear());

  test('answer and count', () => {
    when(read).calledWith('a').returns(1).once();
    when(read).calledWith('b').returns(2).oneOff();
    when(other).never();
    expect(read('a')).toBe(1);
  });
  test('end with their test', () => expect(read('b')).toBeUndefined());
  test('run the implementation that was there', () => {
    const send = native.fn((to: string) => expect(to).toBe('ada'));
    when(send).once();
    send('ada');
    expect(other).not.toHaveBeenCalled();
  });
  test('run the real code behind a spy', () => {
    const clock = { now: () => 1 };
    when(native.spyOn(clock, 'now')).once();
    expect(clock.now()).toBe(1);
  });
  test('are never used, and need not be', () => {
    when(read).rejects(new Error('offline'));
    expect(other).not.toHaveBeenCalled();
  });
  test('come from native setters too, and end with their test', () => {
    when(read).calledWith('a').returns(1);
    read.mockReturnValueOnce(2).mockReturnValueOnce(3);
    expect(read('b')).toBe(2);
  });
  test('leave no answer behind', () => expect(read('b')).toBeUndefined());
  test('fails for a call that is missing', () => void when(read).returns(1).once());
});
