/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- the shapes that Jest's types ask for */
import type {} from 'expect';
import type { MockwrightMatchers } from '../../core/src/matchers/types';

interface AddedMatchers<R, T> extends MockwrightMatchers<R, T> {
  /**
   * The mock function was called exactly once.
   *
   * @example
   * expect(api.fetch).toHaveBeenCalledOnce();
   */
  toHaveBeenCalledOnce(): R;
}

// For `@jest/globals`.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends AddedMatchers<R, T> {}
}

// For `@types/jest`.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends AddedMatchers<R, T> {}
  }
}
