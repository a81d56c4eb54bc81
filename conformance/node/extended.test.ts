import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { when } from 'mockwright';
import { anyNumber, mock, mockDeep, mockReset } from 'mockwright/extended';

const api = mock<any>();
before(() => void api.name.mockReturnValue('file'));

test('native setters and calledWith answer', () => {
  api.get.calledWith(anyNumber()).mockReturnValue('number');
  const db = mockDeep<any>();
  db.user.count.mockReturnValueOnce(1);
  assert.deepEqual(
    [api.name(), api.get(1), api.get('a'), db.user.count()],
    ['file', 'number', undefined, 1],
  );
});

test('answers and calls last until a reset', () => {
  assert.deepEqual([api.get(2), api.get.mock.calls.length], ['number', 3]);
  mockReset(api);
  assert.equal(api.get(2), undefined);
});

//! was expected once
test('counts are verified', () => {
  when(api.get).once();
});

test("Node's equality is not left to tell one double from another", () => {
  const [one, other] = [mock<any>(), mock<any>()];
  const cyclic = (double: unknown) => {
    const node: any = { members: new Set([double]) };
    return (node.self = node);
  };
  for (const wrap of [
    (double: unknown) => [{ double }],
    (double: unknown) => new Set([{ double }]),
    (double: unknown) => new Map([['key', double]]),
    cyclic,
  ]) {
    const db = mock<any>();
    db.find.calledWith(wrap(one)).mockReturnValue('found');
    when(db.save).calledWith(wrap(one)).returns('saved');
    assert.deepEqual([db.find(wrap(one)), db.save(wrap(one))], ['found', 'saved']);
    assert.deepEqual([db.find(wrap(other)), db.save(wrap(other))], [undefined, undefined]);
  }
});
