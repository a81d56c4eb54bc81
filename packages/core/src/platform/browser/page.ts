// What the library keeps from the page. The functions are taken when the plugin loads, so that a
// test's spy or fake neither sees our use of them nor answers it.
import { state } from '../state';

interface Request {
  open(this: Request, method: string, url: string, isAsync: boolean): void;
  send(this: Request): void;
  readonly status: number;
  readonly responseText: string;
}

declare const XMLHttpRequest: { new (): Request; readonly prototype: Request };

export interface Page {
  /** The URL of each path that `pathOf` has returned. */
  readonly urls: Map<string, string>;
  /** The text of each source file that a source map held. */
  readonly sources: Map<string, string>;
  readonly printError: (text: string) => void;
  /** The text at a URL. It is synchronous, because messages are built synchronously. */
  readonly download: (url: string) => string | undefined;
}

function readPage(): Page {
  const Real = XMLHttpRequest;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is given its `this`
  const { open, send } = Real.prototype;
  return {
    urls: new Map(),
    sources: new Map(),
    printError: console.error.bind(console),
    download(url) {
      const request = new Real();
      open.call(request, 'GET', url, false);
      send.call(request);
      return request.status === 200 ? request.responseText : undefined;
    },
  };
}

export const { urls, sources, printError, download } = (state.page ??= readPage());
