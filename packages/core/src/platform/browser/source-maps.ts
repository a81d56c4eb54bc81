// A browser's frames name lines of the compiled module. Its inline source map leads to the source.
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Position } from '../contract';
import { download, sources, urls } from './page';

const INLINE_MAP = /sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,(\S+)\s*$/;

/** By URL, which changes when the file does. */
const maps = new Map<string, TraceMap | undefined>();

/** For a file that needs no compiling, the server makes a map that names it as it was asked for. */
const withoutQuery = (source: string): string => source.replace(/\?.*/, '');

function readMap(url: string, path: string): TraceMap | undefined {
  try {
    const [, encoded] = INLINE_MAP.exec(download(url) ?? '') ?? [];
    if (encoded === undefined) return undefined;
    const bytes = Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0));
    const map = new TraceMap(new TextDecoder().decode(bytes), path);
    map.resolvedSources.forEach((source, index) => {
      const text = map.sourcesContent?.[index];
      if (typeof text === 'string') sources.set(withoutQuery(source), text);
    });
    return map;
  } catch {
    // A missing source map must not hide the failure that is being reported.
    return undefined;
  }
}

function mapOf(path: string): TraceMap | undefined {
  const url = urls.get(path);
  if (url === undefined) return undefined;
  if (!maps.has(url)) maps.set(url, readMap(url, path));
  return maps.get(url);
}

/** The place in the source, or the same position if there is no source map. */
export function sourcePosition(position: Position): Position {
  const map = mapOf(position.file);
  // A frame counts columns from 1, and a map from 0.
  const found =
    map && originalPositionFor(map, { line: position.line, column: position.column - 1 });
  return found?.source
    ? { file: withoutQuery(found.source), line: found.line, column: found.column + 1 }
    : position;
}

/** The text of a file that `sourcePosition` named, if its map held it. */
export function readSource(file: string): string | undefined {
  return sources.get(file);
}
