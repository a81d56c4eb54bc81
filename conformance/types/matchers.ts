// Compiled once for each source of `expect`, which the harness puts in ./expect.
import { arg, mock, when } from 'mockwright';
import { expect } from './expect';

const api = mock<{ fetch(path: string, retries: number): void }>();

expect(api.fetch).toHaveBeenCalledOnceWith('/a', 1);
expect(api.fetch).not.toHaveBeenCalledOnceWith(arg.containing('/'), arg.rest());
expect(api.fetch).toHaveBeenCalledTimesWith(
  2,
  expect.any(String),
  arg.where((retries) => retries > 1),
);
expect(api.fetch).toHaveBeenCalledOnlyWith(arg.named({ path: '/a' }));
expect(api.fetch).toHaveBeenCalledWith(arg.containing('/'), arg.any());
expect(api.fetch).toHaveBeenCalledAtLeast(1);
expect(api.fetch).not.toHaveBeenCalledAtMost(1);
expect(api.fetch).toHaveBeenCalledOnce();
expect(api).toHaveMetExpectations();
expect(api).not.toHaveNoCalls();
expect(mock.fn()).toHaveBeenCalledOnceWith('anything', 1);

// @ts-expect-error wrong argument
expect(api.fetch).toHaveBeenCalledOnceWith(1, 1);
// @ts-expect-error wrong argument
expect(api.fetch).not.toHaveBeenCalledOnlyWith('/a', '1');
// @ts-expect-error missing argument
expect(api.fetch).toHaveBeenCalledTimesWith(1, '/a');
// @ts-expect-error a matcher that is not called
expect(mock.fn<(run: () => void) => void>()).toHaveBeenCalledOnceWith(arg.any);
// @ts-expect-error no count
expect(api.fetch).toHaveBeenCalledAtLeast('1');

// The runner's own asymmetric matchers fit at any depth, in rules too.
const users = mock<{ save(user: { name: string; tags: string[] }, at: Date): number }>();
when(users.save)
  .calledWith({ name: expect.any(String), tags: [expect.anything()] }, expect.any(Date))
  .returns(1);
when(users.save)
  .calledWith(expect.objectContaining({ name: 'Ada' }), arg.rest())
  .returns(1);
expect(users.save).toHaveBeenCalledOnceWith(
  arg.where((user) => user.name === 'Ada'),
  arg.any(),
);
expect(users.save).toHaveBeenCalledOnceWith(arg.like({ name: 'Ada' }), new Date());
expect(users.save).toHaveBeenCalledOnceWith(
  arg.where((user) => user.name.startsWith('A')),
  arg.rest(),
);
// @ts-expect-error wrong argument beside a matcher
when(users.save).calledWith({ name: 1, tags: [] }, expect.any(Date));
// @ts-expect-error wrong answer after a matcher
when(users.save).calledWith(expect.anything(), expect.any(Date)).returns('1');

// Before `arg.rest()`, a matcher still has the type of its parameter.
const wide = mock.fn<(id: number, user: { name: string }, at: Date, force: boolean) => void>();
expect(wide).toHaveBeenCalledOnceWith(
  arg.any(),
  arg.where((user) => user.name.startsWith('A')),
  arg.rest(),
);
when(wide).calledWith(
  arg.capture(),
  arg.where((user) => user.name.startsWith('A')),
  arg.rest(),
);
when(wide).calledWith(arg.same(1), arg.like({ name: 'Ada' }), arg.rest());
// @ts-expect-error arg.any() is one argument
when(wide).calledWith(arg.any());
// @ts-expect-error no such field
when(wide).calledWith(1, arg.like({ nmae: 'Ada' }), arg.rest());
