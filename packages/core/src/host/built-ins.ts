// Built-in objects whose content is not in their fields. The runners would take any two of most of these
// for equal.
import { className, GLOBAL, isPlainObject, type Bag } from '../platform/values';
import { identityOf } from './identity';

interface HttpMessage {
  readonly body: unknown;
  readonly headers: Headers;
}

const bytesOf = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
const ofBuffer = (buffer: ArrayBuffer): Bag => ({ bytes: new Uint8Array(buffer) });
const ofHeaders = (headers: Headers): Bag =>
  Object.fromEntries([...headers].map(([name]) => [name, headers.get(name)]));

/* eslint-disable @typescript-eslint/no-explicit-any -- each is called with an object of its kind */
const CONTENTS: Readonly<Record<string, (value: any) => Bag>> = {
  /* eslint-enable @typescript-eslint/no-explicit-any */
  ArrayBuffer: ofBuffer,
  SharedArrayBuffer: ofBuffer,
  DataView: (view: DataView) => ({ bytes: bytesOf(view) }),
  RegExp: ({ source, flags }: RegExp) => ({ source, flags }),
  URL: ({ href }: URL) => ({ href }),
  URLSearchParams: (params: URLSearchParams) => ({ query: params.toString() }),
  Headers: ofHeaders,
  FormData: (form: FormData) =>
    Object.fromEntries([...form].map(([name]) => [name, form.getAll(name)])),
  Blob: ({ type, size }: Blob) => ({ type, size }),
  File: ({ name, type, size }: File) => ({ name, type, size }),
  Request: ({ method, url, headers }: Request) => ({ method, url, headers: ofHeaders(headers) }),
  Response: ({ status, url, headers }: Response) => ({ status, url, headers: ofHeaders(headers) }),
};

export interface BuiltIn {
  readonly type: string;
  readonly content: Bag;
  /** A body cannot be read in time, so such a request or response equals only itself. */
  readonly hasBody: boolean;
}

function typeOf(value: object): string {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag !== 'Object') return tag;
  // happy-dom's classes have no tag. A class of the user's may have the same name.
  const name = className(value);
  return Object.hasOwn(CONTENTS, name) && value.constructor === (GLOBAL as Bag)[name] ? name : tag;
}

export function builtInOf(value: unknown): BuiltIn | undefined {
  if (typeof value !== 'object' || value === null || identityOf(value)) return undefined;
  if (Array.isArray(value) || isPlainObject(value)) return undefined;
  const type = typeOf(value);
  if (!Object.hasOwn(CONTENTS, type)) return undefined;
  try {
    const hasBody = /^Re(quest|sponse)$/.test(type) && (value as HttpMessage).body != null;
    return { type, content: CONTENTS[type]?.(value) as Bag, hasBody };
  } catch {
    // It only has the tag or the prototype, or it is a detached buffer.
    return undefined;
  }
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** The buffers of one table tend to differ in the same place, so that is tried first. */
let lastDifference = 0;

export function haveSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a[lastDifference] !== b[lastDifference] || a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) {
    if (a[at] === b[at]) continue;
    lastDifference = at;
    return false;
  }
  return true;
}
