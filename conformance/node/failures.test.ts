import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mock, stub, when } from 'mockwright';
import { swallow } from '../support/helpers';

//! Expected values to be strictly equal
//! Mockwright note: Api.get('b') returned undefined
test('a note follows an error of its own', () => {
  const api = stub<any>('Api');
  when(api.get).calledWith('a').returns(1);
  assert.equal(api.get('b'), 1);
});

//! not in the answer
test("an assertion's error that leaves an answer is remembered", () => {
  const fn = mock.fn();
  when(fn).answers(() => assert.fail('not in the answer'));
  swallow(fn);
});

//! Expected values to be strictly equal
test("so is t.assert's, by rejection", async (t: any) => {
  const fn = mock.fn();
  when(fn).answers(async () => t.assert.strictEqual(1, 2));
  await fn().catch(() => {});
});

//! a string
//! fn() matches no rule.
test('what is thrown need not be an error', () => {
  swallow(mock.fn());
  throw 'a string';
});

//! frozen
//! fn() matches no rule.
test('nor be open to change', () => {
  swallow(mock.fn());
  throw Object.freeze(new Error('frozen'));
});

//! aborted
//! fn() matches no rule.
test('nor keep its message in a field', () => {
  swallow(mock.fn());
  throw new DOMException('aborted');
});

//! Expected values to be strictly deep-equal
//!not matches no rule
test('doubles in a failed assertion do not crash the reporter', () => {
  const doubles = [mock(URL), mock(Map), mock(class Cache extends Map {}), mock.deep<any>().user];
  assert.deepEqual({ doubles }, { other: mock('Api') });
});
