import { beforeEach, describe, expect, native, test } from '../support/runner';

describe('a mock that is made for each test', () => {
  let send: any;
  beforeEach(() => void (send = native.fn()));

  test('comes before the call', () => {
    expect(send).not.toHaveBeenCalledWith('ada'); // finds: error never-matches
    expect(send).not.toHaveBeenCalledWith(); // finds: error never-matches
    expect(send).not.toHaveBeenLastCalledWith(expect.stringContaining('ad')); // finds: error never-matches
    expect(send).not.toHaveBeenNthCalledWith(1, 'ada'); // finds: error never-matches
  });
  test('calls, and clears', () => {
    send('ada', { subject: 'Hello' });
    send.mockClear();
  });
  test('names arguments that no call began with', () => {
    expect(send).not.toHaveBeenCalledWith('bob'); // finds: warning never-matches
  });
  test('names enough', () => {
    expect(send).not.toHaveBeenCalledWith('ada', expect.anything());
    expect(send).not.toHaveBeenCalledWith('ada', 1, 2);
  });
});

test('passes although the call was made', () => {
  const save = native.fn();
  save({ id: 1, tags: ['a'] }, true);
  expect(save).not.toHaveBeenCalledWith(expect.objectContaining({ id: 1 })); // finds: error never-matches
});

describe('spies on one method, from different lines', () => {
  const files = { remove(..._: unknown[]) {} };
  test('calls', () => {
    const spy = native.spyOn(files, 'remove');
    files.remove({ path: 'a' }, { force: true });
    spy.mockRestore();
  });
  test('asserts', () => {
    native.spyOn(files, 'remove');
    expect(files.remove).not.toHaveBeenCalledWith({ path: 'a' }); // finds: error never-matches
  });
});

describe('near misses', () => {
  describe('a later test makes a short call, and clears it', () => {
    const log = native.fn();
    test('asserts', () => {
      log('a', 1);
      expect(log).not.toHaveBeenCalledWith('a');
    });
    test('calls', () => {
      log('b');
      native.clearAllMocks();
    });
  });

  test('a mock that is never called', () => {
    expect(native.fn()).not.toHaveBeenCalledWith('a');
  });

  test('a check that the second argument is passed', () => {
    const open = native.fn();
    open('a', 'r');
    expect(open).not.toHaveBeenCalledWith('a');
    expect(open).toHaveBeenCalledWith('a', 'r');
  });

  test('a callback that has only been given errors', () => {
    const next = native.fn();
    next(new Error('no'));
    expect(next).not.toHaveBeenCalledWith();
  });

  describe('another test expects the short call of its own mock', () => {
    test('expects', () => {
      const emit = native.fn();
      emit('close');
      expect(emit).toHaveBeenCalledWith('close');
    });
    test('denies', () => {
      const emit = native.fn();
      emit('close', 'early');
      expect(emit).not.toHaveBeenCalledWith('close');
    });
  });

  describe('one line makes mocks for different parts', () => {
    const make = () => native.fn();
    test('calls one', () => {
      const api = { get: make(), stop: make() };
      api.get('a');
      expect(api.stop).not.toHaveBeenCalledWith();
    });
  });

  test.each([[['a']], [['b', 2]]])('one row is long enough: %j', (args) => {
    const put = native.fn();
    put('a', 1);
    expect(put).not.toHaveBeenCalledWith(...args);
  });
});
