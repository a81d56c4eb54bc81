import { mock, UnexpectedCallError, when } from 'mockwright';
import { expect, test, vi } from 'vitest';
import { errorOf } from '../../support/helpers';
import * as spied from '../../support/src/spied';

vi.mock('../../support/src/spied', { spy: true });

test('under spy: true, the original is the real code until the function has a rule', ({ skip }) => {
  if (!vi.isMockFunction(spied.greet)) skip();
  mock.module(spied, 'spied');
  expect([spied.greet('Ada'), spied.nameless()]).toEqual(['Hello, Ada', 'real nameless']);
  expect(spied.greet).toHaveBeenCalledTimes(1);
  when(spied.greet).calledWith('Bo').returns('ruled');
  expect(errorOf(() => spied.greet('Ada'))).toBeInstanceOf(UnexpectedCallError);

  const greeter = new spied.Greeter('Hey');
  expect(greeter.greet('Ada')).toBe('Hey, Ada');
  expect(spied.Greeter.prototype.greet).toHaveBeenCalledTimes(1);
});

test('with no rule, the real code runs', () => {
  expect(spied.greet('Ada')).toBe('Hello, Ada');
});
