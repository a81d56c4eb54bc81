// `mockwright/vitest` in a browser, which cannot load a module at the moment that a matcher needs it.
import '../../index';

export * from './index';
