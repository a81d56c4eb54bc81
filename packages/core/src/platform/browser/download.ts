import { shared } from '../shared';

interface Request {
  open(this: Request, method: string, url: string, isAsync: boolean): void;
  send(this: Request): void;
  readonly status: number;
  readonly responseText: string;
}

declare const XMLHttpRequest: { new (): Request; readonly prototype: Request };

/**
 * The text at a URL, at once, since messages are worded at once. The means are taken when the plugin
 * loads, so that a test's fake `XMLHttpRequest` neither sees the request nor answers it.
 */
export const download = shared('download', () => {
  const Real = XMLHttpRequest;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- each is given its `this`
  const { open, send } = Real.prototype;
  return (url: string): string | undefined => {
    const request = new Real();
    open.call(request, 'GET', url, false);
    send.call(request);
    return request.status === 200 ? request.responseText : undefined;
  };
});
