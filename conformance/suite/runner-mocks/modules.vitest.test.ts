import { mock, UnexpectedCallError, when } from 'mockwright';
import { expect, test, vi } from 'vitest';
import { errorOf } from '../../support/helpers';
import { testAutomockedClass, testModules } from '../../support/module-tests';
import * as made from '../../support/src/made';
import * as spied from '../../support/src/spied';
import * as store from '../../support/src/store';

vi.mock('../../support/src/store');
vi.mock('../../support/src/spied', { spy: true });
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

test('under spy: true, the original is the real code until the function has a rule', () => {
  mock.module(spied, 'spied');
  expect([spied.greet('Ada'), spied.nameless()]).toEqual(['Hello, Ada', 'real nameless']);
  expect(spied.greet).toHaveBeenCalledTimes(1);
  when(spied.greet).calledWith('Bo').returns('ruled');
  expect(errorOf(() => spied.greet('Ada'))).toBeInstanceOf(UnexpectedCallError);

  const greeter = new spied.Greeter('Hey');
  expect(greeter.greet('Ada')).toBe('Hey, Ada');
  expect(spied.Greeter.prototype.greet).toHaveBeenCalledTimes(1);
});
