// A drop-in keeps its calls from test to test, but only for the runner's own matchers.
import { callsOf, configure, sandbox, untilCalled } from 'mockwright';
import { mock, mockDeep } from 'mockwright/extended';
import { expect, test } from '../../support/runner';

const mailer = mock<any>();

test('an earlier test calls it', () => {
  mailer.send('earlier');
  expect(callsOf(mailer.send)).toHaveLength(1);
});

test('callsOf and untilCalled do not take that call', async () => {
  expect(callsOf(mailer.send)).toEqual([]);
  await expect(untilCalled(mailer.send, { timeout: 5 })).rejects.toThrow('not called');
});

test('a call through calledWith counts once towards maxCalls', () => {
  configure({ maxCalls: 10 });
  mailer.find.calledWith(1).mockReturnValue('Ada');
  expect(Array.from({ length: 10 }, () => mailer.find(1)).at(-1)).toBe('Ada');
});

test("a deep member's length and name can be written", () => {
  const { items } = mockDeep<any>();
  Object.assign(items, { length: 3, name: 'cart' });
  expect([items.length, items.name]).toEqual([3, 'cart']);
});

test("an earlier test's calledWith still wins for its identical object", () => {
  const users = mock<any>();
  const [first, second] = [{ id: 1 }, { id: 1 }];
  sandbox(() => users.find.calledWith(first).mockReturnValue('first'));
  sandbox(() => users.find.calledWith({ id: 2 }).mockReturnValue('other'));
  sandbox(() => users.find.calledWith(second).mockReturnValue('second'));
  expect([first, second, { id: 1 }, { id: 2 }].map((key) => users.find(key))).toEqual([
    'first',
    'second',
    'second',
    'other',
  ]);
});
