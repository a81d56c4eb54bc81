// Many suites make their mocks anew for each test. To learn how the code calls one, the calls of all
// the mocks that play its part must be put together.
import { Map, WeakMap } from './built-ins';
import { entryOf, type Attempt } from './model';

export class Roles {
  private readonly ofOriginals = new WeakMap<object, object>();
  private readonly ofSources = new Map<
    unknown,
    { roles: object[]; attempt: Attempt; made: number }
  >();

  /** Spies on the same function play the same part. */
  ofSpy(original: object): object {
    return entryOf(this.ofOriginals, original, () => ({}));
  }

  /** So do the first mocks that a line of code makes in each test, and the second, and so on. */
  ofNext(source: unknown, attempt: Attempt): object {
    const entry = entryOf(this.ofSources, source, () => ({ roles: [], attempt, made: 0 }));
    if (entry.attempt !== attempt) [entry.attempt, entry.made] = [attempt, 0];
    return (entry.roles[entry.made++] ??= {});
  }
}
