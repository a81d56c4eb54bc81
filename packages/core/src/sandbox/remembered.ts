import type { Failure } from '../failures/report';
import { belongsTo, type MockFunction, type Subject } from './model';

interface Occurrence extends Failure {
  readonly mock: MockFunction | undefined;
  /** The message of what was thrown. An error that holds it shows that this one got out. */
  readonly sign: string;
}

interface Entry extends Occurrence {
  thrown: number;
  unlisted: number;
}

// A loop that swallows errors can fail without end.
const MOST_FOR_ONE_MOCK = 10;

/** The failures that threw in a sandbox, kept in case the code under test swallowed them. */
export class Remembered {
  private entries: Entry[] = [];

  add(occurrence: Occurrence): void {
    const siblings = this.entries.filter((entry) => entry.mock === occurrence.mock);
    const same = siblings.find((entry) => entry.text === occurrence.text);
    const last = siblings[MOST_FOR_ONE_MOCK - 1];
    if (same) same.thrown++;
    else if (last) last.unlisted++;
    else this.entries.push({ ...occurrence, thrown: 1, unlisted: 0 });
  }

  /** Those not among the errors already `shown`. Once `claimed`, they are forgotten. */
  list(subject: Subject | undefined, shown: readonly string[], claimed: boolean): Failure[] {
    const found = this.entries.filter((entry) => belongsTo(entry.mock, subject));
    if (claimed) this.entries = this.entries.filter((entry) => !belongsTo(entry.mock, subject));
    return found.filter(({ sign }) => !shown.some((message) => message.includes(sign)));
  }
}
