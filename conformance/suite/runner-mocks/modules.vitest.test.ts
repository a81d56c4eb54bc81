import { vi } from 'vitest';
import { testAutomockedClass, testModules } from '../../support/module-tests';
import * as made from '../../support/src/made';
import * as store from '../../support/src/store';

vi.mock('../../support/src/store');
vi.mock('../../support/src/made', () => ({
  withCode: vi.fn(() => 'from the factory'),
  bare: vi.fn(),
}));

testModules(store, made);
testAutomockedClass(() => {
  class Mailer {
    send() {}
  }
  return vi.mockObject({ Mailer }).Mailer as any;
});
