// The same work, written as each library's users would write it. Each adapter has:
//   test(use)          a double with three rules, passed to `use`, then verified and closed
//   oneRule(use)       a mock function that answers 'key' with 1
//   rules(keys, use)   a mock function that answers each key with its index, if it has such rules
//   patch(object, use) the object's `send` replaced while `use` runs, for the runners' mocks and ours
// and `records: false` if it keeps no calls.

export function checkSaved(condition) {
  if (!condition) throw new Error('save() was not called once.');
}

/** @param scope Runs a function, and then verifies and drops what it set up. */
export function mockwrightAdapter({ mock, patch, restore, when }, scope) {
  const rules = (keys, use, first = 0) =>
    scope(() => {
      const fn = mock.fn('get');
      keys.forEach((key, index) =>
        when(fn)
          .calledWith(key)
          .returns(first + index),
      );
      return use(fn);
    });
  return {
    test: (use) =>
      scope(() => {
        const store = mock('Store');
        when(store.get).calledWith('key').returns(1);
        when(store.size).returns(2);
        when(store.save).calledWith(3).returns(true).once();
        use(store);
      }),
    oneRule: (use) => rules(['key'], use, 1),
    rules,
    patch(object, use) {
      const patched = patch(object, 'send');
      use();
      restore(patched);
    },
  };
}

/** `jest.fn` and `vi.fn` have no rules by argument, so they do not compare arguments. */
export function nativeAdapter(fn, spyOn) {
  return {
    patch(object, use) {
      const spy = spyOn(object, 'send');
      use();
      spy.mockRestore();
    },
    test(use) {
      const store = {
        get: fn().mockReturnValue(1),
        size: fn().mockReturnValue(2),
        save: fn().mockReturnValue(true),
      };
      use(store);
      checkSaved(store.save.mock.calls.length === 1 && store.save.mock.calls[0][0] === 3);
    },
    oneRule(use) {
      const get = fn().mockReturnValue(1);
      const result = use(get);
      get.mockClear();
      return result;
    },
  };
}
