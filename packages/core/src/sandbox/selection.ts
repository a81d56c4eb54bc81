import type { MockFunction } from '../mock-functions/mock-function';
import type { Subject } from './model';

/** The mock functions that `verify`, `callsOf` and the like mean by a subject. */
export interface Selection {
  has(mock: MockFunction | undefined): boolean;
  /** The subject, and all that it holds at any depth. */
  readonly subjects: ReadonlySet<Subject>;
}

export const EVERYTHING: Selection = { has: () => true, subjects: new Set() };

function isBelow(mock: MockFunction, above: Subject): boolean {
  return (
    above.kind === 'function' &&
    mock.owner === above.owner &&
    mock.path.startsWith(above.path) &&
    /^[.[(]/.test(mock.path.slice(above.path.length))
  );
}

/** A subject with its members, those nested in them, and the doubles among its values. */
export function select(subject: Subject | undefined): Selection {
  if (subject === undefined) return EVERYTHING;
  const subjects = new Set([subject]);
  for (const each of subjects) for (const part of each.parts()) subjects.add(part);
  const has = (mock: MockFunction | undefined): boolean =>
    mock !== undefined &&
    (subjects.has(mock) ||
      subjects.has(mock.owner) ||
      isBelow(mock, subject) ||
      has(mock.inherited) ||
      has(mock.previous));
  return { subjects, has };
}
