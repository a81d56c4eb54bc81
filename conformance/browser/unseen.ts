// A module whose source map no other test asks for.
import { sandbox, when } from 'mockwright';

type Fn = () => unknown;

/** Throws a report that names the line of its rule. */
export function fail(fn: Fn): void {
  sandbox(() => {
    when(fn).once();
  });
}
