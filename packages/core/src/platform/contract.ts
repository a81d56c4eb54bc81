// The shapes that both platforms speak in.

/** What Node's `AsyncLocalStorage` offers. */
export interface AsyncContext<T> {
  getStore(): T | undefined;
  run<R>(store: T, fn: () => R): R;
  disable(): void;
}

export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type FileFilter = (file: string) => boolean;
