// A name that a URL has to escape.
import { when } from 'mockwright';

type Fn = () => unknown;

/** Makes a rule away from the test file. */
export function expectOnce(fn: Fn): void {
  when(fn).once();
}
