// The entry point `mockwright/extended`. As with the main entry, the matchers' types come with it.
import '../../jest-plugin/src/matchers';
import '../../vitest-plugin/src/matchers';

export { JestMockExtended, VitestMockExtended } from './config';
export * from './doubles';
export * from './matchers';
export type {
  CalledWithMock,
  DeepMockProxy,
  ExtendedMock,
  GlobalConfig,
  MockOpts,
  MockProxy,
  NativeMock,
} from './types';
