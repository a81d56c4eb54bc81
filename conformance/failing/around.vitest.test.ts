import { mock, when } from 'mockwright';
import * as vitest from 'vitest';

const fn = mock.fn();
const body = async (run: () => Promise<void>) => {
  when(fn).twice();
  await run();
  fn();
};

// Vitest 3 has no aroundEach.
if ('aroundEach' in vitest) vitest.aroundEach(body);
else (vitest as any).beforeEach(() => (when(fn).twice(), () => fn()));

vitest.test("the user's aroundEach is inside the sandbox", () => void fn());

//! fn was expected twice and was called once
vitest.test('and its rules are verified with the test', () => {});
