import { when } from 'mockwright';
import { anyNumber, mock, mockDeep, mockReset } from 'mockwright/extended';
import { expect, test } from 'vitest';

interface Users {
  find(id: number): Promise<string>;
}

test('native setters, calledWith and mockReset', async () => {
  const users = mock<Users>();
  users.find.calledWith(anyNumber()).mockResolvedValue('Ada');
  expect(await users.find(1)).toBe('Ada');
  expect(users.find).toHaveResolvedWith('Ada');
  mockReset(users);
  expect(users.find(1)).toBeUndefined();
});

test('a deep double', async () => {
  const db = mockDeep<{ users: Users }>();
  db.users.find.mockResolvedValue('Bo');
  expect(await db.users.find(2)).toBe('Bo');
});

//! find was expected once and was not called (@rule)
test('a rule on one is verified', () => {
  when(mock<Users>().find).once(); // @rule
});
