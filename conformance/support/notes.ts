import { test } from '../support/runner';

/**
 * For Vitest alone, which shows a retry the errors of the attempt before it. The first attempt runs
 * `play` and fails for a reason of its own; the second hands `check` the note on that, if any.
 */
export function testNote(title: string, play: () => unknown, check: (note: string) => void) {
  (test as any)(title, { retry: 1 }, async ({ task }: any) => {
    const errors: Error[] = task.result.errors ?? [];
    if (errors.length === 0) {
      await play();
      throw new Error('its own');
    }
    if (!errors.some(({ message }) => message === 'its own')) throw new Error(errors[0].message);
    check(errors.find(({ name }) => name === 'Mockwright note')?.message ?? '');
  });
}
