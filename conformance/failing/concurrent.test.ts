import { mock, patch, when } from 'mockwright';
import { barrier, swallow } from '../support/helpers';
import { afterAll, describe, expect, test } from '../support/runner';

const shared = mock<any>('Shared');
const clock = { now: () => 'real' };
const realNow = clock.now;
const meet = barrier(5);
afterAll(() => expect(clock.now).toBe(realNow));

describe('only the guilty fail', () => {
  test.concurrent('the innocent one', async () => {
    when(shared.get).returns(1).once();
    await meet();
    expect(shared.get()).toBe(1);
  });

  //! Shared.get was expected once and was not called (@missing).
  test.concurrent('the one with a missing call', async () => {
    when(shared.get).once(); // @missing
    await meet();
  });

  //! but was expected never
  test.concurrent.each([['x']])('the one with a swallowed call', async () => {
    when(shared.get).never();
    await meet();
    swallow(shared.get);
  });

  //! the symptom
  //! Shared.drop() matches no rule
  //!not was expected once
  test.concurrent('the one that fails by itself', async () => {
    when(shared.get).once();
    await meet();
    swallow(shared.drop);
    throw new Error('the symptom');
  });

  //!
  //!not was expected once
  test.concurrent(
    'the one that times out',
    async () => {
      when(patch(clock, 'now')).once();
      await meet();
      await new Promise(() => {});
    },
    300,
  );
});
