// Rules where no plugin has brought a runner's equality or its mock functions.
import { loadWithNoPlugin, withPlugin, type Library } from '../../support/no-plugin';
import { beforeAll, describe, expect, test } from '../../support/runner';

let library: Library;
beforeAll(async () => void (library = await loadWithNoPlugin()), 60_000);

test('a large table finds its rule, and answers with objects and promises', async () => {
  const { stub, when } = library;
  const fn = stub.fn();
  for (let id = 0; id < 20; id++) when(fn).calledWith(id).resolves({ id });
  when(fn).calledWith('now').returns({ id: 'now' });
  expect([await fn(7), fn('now'), fn(20)]).toEqual([{ id: 7 }, { id: 'now' }, undefined]);
});

test("a drop-in's calledWith weighs an equal object against the very one, or a matcher", () => {
  const [fn, user] = [library.dropIn.mockFn<any>(), { id: 1 }];
  fn.calledWith(library.arg.any()).mockReturnValue('either');
  fn.calledWith(user).mockReturnValue('very');
  fn.calledWith({ id: 1 }).mockReturnValue('either');
  expect([fn(user), fn({ id: 1 })]).toEqual(['very', 'either']);
});

// In a hook, since a test's sandbox is seen through its async context by any copy of the library.
describe('outside any sandbox', () => {
  let answer: unknown;
  let refusal = '';
  beforeAll(() => {
    const send = library.mock.fn('send');
    library.when(send).returns('sent');
    answer = send();
    try {
      library.when(send).never();
    } catch (error) {
      refusal = (error as Error).message;
    }
  });

  test('a rule answers', () => {
    expect(answer).toBe('sent');
  });

  test('a count is refused, unless a plugin will verify it', () => {
    expect(refusal.split(':')[0]).toBe(
      library.when === withPlugin.when ? '' : 'never() on send would never be verified',
    );
  });
});
