// From the URLs that stack frames name to the paths that they would name under Node.
import { urls } from './page';

interface Globals {
  __vitest_worker__?: { config?: { root?: string } };
  /** Filled by a line that the build puts at the top of each of our files. */
  [OWN_URLS]?: string[];
}

const OWN_URLS = Symbol.for('mockwright.ownUrls');
const page = globalThis as Globals;

/** The folder that the server's `/` stands for. */
function root(): string {
  return page.__vitest_worker__?.config?.root?.replace(/\/$/, '') ?? '';
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

export function pathOf(file: string): string {
  const [, served] = /^https?:\/\/[^/]+([^?#]*)/.exec(file) ?? [];
  if (served === undefined) return file;
  // A file is served by its path from the root, or by its whole path, with or without `/@fs`.
  const given = decoded(served);
  const whole = given.replace(/^\/@fs\/+/, '/').replace(/^\/(?=[a-z]:\/)/i, '');
  const path = whole !== given || whole.startsWith(`${root()}/`) ? whole : root() + given;
  urls.set(path, file);
  return path;
}

let ownFiles: readonly string[] = [];

/** Whether a file is the library's, as it was built or as the server has pre-bundled it. */
export function isOwnFile(file: string): boolean {
  const ownUrls = page[OWN_URLS] ?? [];
  if (ownFiles.length !== ownUrls.length) ownFiles = ownUrls.map(pathOf);
  return ownFiles.includes(file);
}

export function isSourceFile(file: string): boolean {
  return /^([a-z]:)?\//i.test(file);
}

/** Whether a file that `sourcePosition` named is the one at a path that the runner gave. */
export function isSameFile(file: string, path: string): boolean {
  return file === path;
}

export function shortPath(file: string): string {
  if (!isSourceFile(file)) return file;
  const [from, to] = [root().split('/'), file.split('/')];
  const parting = from.findIndex((name, index) => name !== to[index]);
  const common = parting < 0 ? from.length : parting;
  return '../'.repeat(from.length - common) + to.slice(common).join('/');
}
