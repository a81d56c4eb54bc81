import { beforeEach, jest } from '@jest/globals';
import { testAutomockedClass, testModules } from '../../support/module-tests';
import type * as Store from '../../support/src/store';

// Called directly, since `jest.mock` does not reach native ES modules.
const automock = () => jest.createMockFromModule<typeof Store>('../../support/store.cjs');

// Given before each test, since `resetMocks` takes a factory's implementation away.
const withCode = jest.fn<() => string>();
beforeEach(() => void withCode.mockImplementation(() => 'from the factory'));

testModules(automock(), { withCode, bare: jest.fn<any>() });
testAutomockedClass(() => automock().Mailer);
