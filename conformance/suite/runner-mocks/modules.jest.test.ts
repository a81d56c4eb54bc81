import { jest } from '@jest/globals';
import { testAutomockedClass, testModules } from '../../support/module-tests';
import type * as Store from '../../support/src/store';

// Called directly, since `jest.mock` does not reach native ES modules.
const automock = () => jest.createMockFromModule<typeof Store>('../../support/store.cjs');

testModules(automock(), { withCode: jest.fn(() => 'from the factory'), bare: jest.fn<any>() });
testAutomockedClass(() => automock().Mailer);
