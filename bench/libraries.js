// Loads each library, and returns its adapter: see adapters.js.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkSaved, mockwrightAdapter, nativeAdapter } from './adapters.js';

class Store {
  get() {}
  size() {}
  save() {}
}

export const libraries = {
  async mockwright() {
    const api = await import('../dist/index.js');
    return mockwrightAdapter(api, api.sandbox);
  },

  /** Another build of Mockwright, in the folder that BASELINE names. */
  async baseline() {
    const api = await import(pathToFileURL(resolve(process.env.BASELINE, 'dist/index.js')));
    return mockwrightAdapter(api, api.sandbox);
  },

  'jest-mock': async () => nativeAdapter((await import('jest-mock')).fn),

  '@vitest/spy': async () => nativeAdapter((await import('@vitest/spy')).fn),

  async tinyspy() {
    const { spy, spies } = await import('tinyspy');
    return {
      test(use) {
        const store = { get: spy(() => 1), size: spy(() => 2), save: spy(() => true) };
        use(store);
        checkSaved(store.save.callCount === 1 && store.save.calls[0][0] === 3);
        spies.clear();
      },
      oneRule(use) {
        const result = use(spy(() => 1));
        spies.clear();
        return result;
      },
    };
  },

  async sinon() {
    const { default: sinon } = await import('sinon');
    const rules = (keys, use, first = 0) => {
      const fn = sinon.stub();
      keys.forEach((key, index) => fn.withArgs(key).returns(first + index));
      const result = use(fn);
      sinon.restore();
      return result;
    };
    return {
      test(use) {
        const store = sinon.createStubInstance(Store);
        store.get.withArgs('key').returns(1);
        store.size.returns(2);
        store.save.withArgs(3).returns(true);
        use(store);
        sinon.assert.calledOnceWithExactly(store.save, 3);
        sinon.restore();
      },
      oneRule: (use) => rules(['key'], use, 1),
      rules,
    };
  },

  async testdouble() {
    const td = await import('testdouble');
    const rules = (keys, use, first = 0) => {
      const fn = td.func();
      keys.forEach((key, index) => td.when(fn(key)).thenReturn(first + index));
      const result = use(fn);
      td.reset();
      return result;
    };
    return {
      test(use) {
        const store = td.object(['get', 'size', 'save']);
        td.when(store.get('key')).thenReturn(1);
        td.when(store.size()).thenReturn(2);
        td.when(store.save(3)).thenReturn(true);
        use(store);
        checkSaved(td.explain(store.save).callCount === 1);
        td.reset();
      },
      oneRule: (use) => rules(['key'], use, 1),
      rules,
    };
  },

  async 'strong-mock'() {
    const { mock, verify, when } = await import('strong-mock');
    const rules = (keys, use, first = 0) => {
      const fn = mock();
      keys.forEach((key, index) =>
        when(() => fn(key))
          .thenReturn(first + index)
          .anyTimes(),
      );
      return use(fn);
    };
    return {
      test(use) {
        const store = mock();
        when(() => store.get('key'))
          .thenReturn(1)
          .anyTimes();
        when(() => store.size())
          .thenReturn(2)
          .anyTimes();
        when(() => store.save(3))
          .thenReturn(true)
          .once();
        use(store);
        verify(store);
      },
      oneRule: (use) => rules(['key'], use, 1),
      rules,
      records: false,
    };
  },

  async 'ts-mockito'() {
    const { instance, mock, verify, when } = (await import('ts-mockito')).default;
    const rules = (keys, use, first = 0) => {
      const store = mock();
      keys.forEach((key, index) => when(store.get(key)).thenReturn(first + index));
      return use(instance(store).get);
    };
    return {
      test(use) {
        const store = mock();
        when(store.get('key')).thenReturn(1);
        when(store.size()).thenReturn(2);
        when(store.save(3)).thenReturn(true);
        use(instance(store));
        verify(store.save(3)).once();
      },
      oneRule: (use) => rules(['key'], use, 1),
      rules,
    };
  },
};
