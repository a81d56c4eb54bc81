import { mock, when } from 'mockwright';
import { mock as dropIn } from 'mockwright/extended';
import { messageOf, swallow } from '../../support/helpers';
import { describe, expect, test } from '../../support/runner';

test.each<[string, object]>([
  ['node:assert', { name: 'AssertionError', code: 'ERR_ASSERTION' }],
  ['Chai', { name: 'AssertionError', showDiff: true }],
  ['Playwright', { matcherResult: {} }],
])('a swallowed assertion of %s is remembered', (_, fields) => {
  const save = mock.fn('save');
  when(save).answers(() => {
    throw Object.assign(new Error('the wrong id'), fields);
  });
  expect(messageOf(() => swallow(save))).toContain('the wrong id');
});

describe("in a drop-in's mockImplementation", () => {
  const failing = () => dropIn<any>().save.mockImplementation(() => expect('wrong').toBe('right'));

  test.each(['once', 'oneOff'])('it is remembered if the member has a rule: %s', (part) => {
    const message = messageOf(() => {
      const save = failing();
      (when(save) as any)[part]();
      swallow(save);
    });
    expect(message).toContain('wrong');
  });

  test('it is not otherwise, as on the peers', () => {
    expect(failing()).toThrow('wrong');
  });
});
