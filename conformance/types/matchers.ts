// Compiled once for each source of `expect`, which the harness puts in ./expect.
import { arg, mock } from 'mockwright';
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
// @ts-expect-error no count
expect(api.fetch).toHaveBeenCalledAtLeast('1');
