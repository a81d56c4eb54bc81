// The harness looks for the warning in the runner's output.
import { configure, mock, when } from 'mockwright';
import { expect, test } from 'vitest';

interface Api {
  get(key: string): number;
}

configure({ unusedRules: 'warn' });

test('a rule that takes no call is only warned of', () => {
  const api = mock<Api>('Api');
  when(api.get).calledWith('used').returns(1);
  when(api.get).calledWith('unused').returns(2); // @unused
  expect(api.get('used')).toBe(1);
});
