// The types that both platforms use.

/** What Node's `AsyncLocalStorage` offers. */
export interface AsyncContext<T> {
  getStore(): T | undefined;
  run<R>(store: T, fn: () => R): R;
  disable(): void;
}

/** How two runs were seen to overlap, where there is no async context to keep them apart. */
export type Overlap = 'started together' | 'ended out of order';

/** What an async context holds. */
export interface Store {
  readonly isOver: boolean;
  /** The error for a run of this store that overlaps with another. */
  refusal(overlap: Overlap): Error;
}

export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** One line of a stack. The file may be a URL. */
export interface Frame extends Position {
  readonly name: string;
}

export type FileFilter = (file: string) => boolean;
