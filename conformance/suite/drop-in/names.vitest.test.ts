// A drop-in is named after the line that made it.
import { callsOf, explain, onCreate } from 'mockwright';
import { mock, mockDeep, mockFn } from 'mockwright/extended';
import { expect, test } from 'vitest';
import { messageOf, type Api } from '../../support/helpers';

type anyone = Api;
type Company = Api;

// prettier-ignore
test.each<[string[], () => unknown]>([
  [['Api'], () => mock<Api>()],
  [['Api'], () => mock< Api >()],
  [['JSON'], () => mock<typeof  JSON>()],
  [['anyone', 'Company'], () => [mock<anyone>(), mock<Company>()]],
  [['users', 'orders'], () => ({ users: mock<any>(), orders:mock<unknown>() })],
  [['typed'], () => { const typed: Partial<Api> = mock(); return typed; }],
  [['tight'], () => { const tight=mock(); return tight; }],
  [['double'], () => mock()],
  [['fn'], () => mockFn()],
])('%j', (names, make) => {
  const made: string[] = [];
  onCreate(({ name }) => made.push(name));
  make();
  expect(made).toEqual(names);
});

test('a function is labelled by its variable alone', () => {
  const send = mockFn<any>();
  send.calledWith(1).mockReturnValue(2);
  send(1);
  expect(explain(send)).toMatch(/^send\b[^]*: send\(1\)/);
});

test('a member is named by its path', () => {
  const mailer = mockDeep<Api & { a: any }>();
  mailer.a['b.c']();
  mailer['x.y' as 'a']();
  expect(callsOf(mailer).map(({ member }) => member)).toEqual(['a["b.c"]', 'x.y']);
});

test("a deep member's key may have a dot", () => {
  const deep = mockDeep<any>({ list: [{}] });
  deep.a['b.c'](1);
  deep.list[0].send(1);
  expect(messageOf(() => expect(deep).toHaveNoCalls())).toMatch(
    /deep\.a\["b\.c"\]\(1\)[^]*deep\.list\S*\.send\(1\)/,
  );
});
