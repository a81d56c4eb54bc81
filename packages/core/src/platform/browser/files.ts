// A browser has no file system. The callers throw an error that says so.
import type { FileFilter } from '../contract';

export const appendTo: (path: string) => ((text: string) => void) | undefined = () => undefined;

export const filesAt: (
  from: string,
  testPath: string | undefined,
) => FileFilter | 'no files' = () => 'no files';
