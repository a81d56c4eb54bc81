// The answer to a late call. An error would land in another test, or end the process before its report. So
// would `undefined`, at the first `.then`. A placeholder takes any use, and a flow that awaits it stops.
import { UsageError } from '../failures/errors';

const MOST_PLACEHOLDERS = 100;
const MOST_ANSWERS = 10_000;
/** Each of these ends a common kind of loop. */
const ENDINGS = [undefined, null, false, 0, '', -1, true];

/**
 * Returns a source of answers. A placeholder is truthy, so after many of them come values that end a loop
 * such as `while ((job = queue.take()))`, and last an error.
 */
export function placeholders(): () => unknown {
  let count = 0;
  const next = (): unknown => {
    if (++count <= MOST_PLACEHOLDERS) return placeholder();
    if (count <= MOST_ANSWERS) return ENDINGS[(count - MOST_PLACEHOLDERS - 1) % ENDINGS.length];
    throw new UsageError(
      'Code from a test that has ended keeps calling a mock function. Stop it before the test ends.',
    );
  };
  return next;
}

/** A loop may also go on using one placeholder, as `while (cursor.hasNext())` does. */
function placeholder(): object {
  let uses = 0;
  const again = (): unknown => (++uses <= MOST_ANSWERS ? self : undefined);
  const self: object = new Proxy(function () {}.bind(null), {
    get: (_, key): unknown => {
      if (key === Symbol.toPrimitive) return (): string => '[no answer to a late call]';
      // Enough to destructure, and few enough for a loop to end.
      if (key === Symbol.iterator) return () => [self, self, self, self].values();
      // A method must be there for its call to return `undefined`, so reads last longer.
      return ++uses <= 2 * MOST_ANSWERS ? self : undefined;
    },
    set: () => true,
    apply: again,
    construct: () => self,
  });
  return self;
}
