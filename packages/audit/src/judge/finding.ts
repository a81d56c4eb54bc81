import type { Node } from '@babel/types';
import type { Suspect } from '../record';
import type { Source } from './source';

export type Kind =
  'leaked-once' | 'never-matches' | 'lost-assertion' | 'unreached-stub' | 'stale-calls';

/** A place in a source file. Lines and columns count from 1. */
export interface Place {
  readonly source: Source;
  readonly line: number;
  readonly column: number;
}

/** What is known about a suspect's run, beside the suspect itself. */
export interface Context {
  /** The project's frames in the suspect's stack, nearest first. There is at least one. */
  readonly frames: readonly [Place, ...Place[]];
  readonly testFile: string;
  /** Whether every test of the file ran and passed. */
  readonly isWhole: boolean;
  /** All the suspects of the file. */
  readonly suspects: readonly Suspect[];
}

/** A suspect that the source code bears out. */
export interface Verdict {
  readonly kind: Kind;
  readonly level: 'error' | 'warning';
  /** The code to point at, if not the nearest frame. */
  readonly node?: Node | undefined;
  /** Why the test cannot fail. */
  readonly message: string;
  readonly fix: string;
  /** Whether it rests on something that did not happen, so that it must hold in every run of the file. */
  readonly needsEveryRun?: boolean;
  readonly laterTests?: readonly string[];
}

export interface Finding extends Omit<Verdict, 'node'> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly testFile: string;
  readonly test: string;
  readonly codeFrame: string;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
