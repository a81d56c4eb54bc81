// What a message shows of an object, where that is not its fields.
import { builtInOf, isBytes } from '../host/built-ins';
import { isNativeMock } from '../host/host';
import { mockStateOf } from '../host/identity';
import { inspectLine, kinds } from '../platform';
import { className, findDescriptor, INSPECT } from '../platform/values';
import { cut, Label } from './safe-copy';

const SHOWN_BYTES = 16;

function printBytes(bytes: Uint8Array): string {
  const shown = [...bytes.subarray(0, SHOWN_BYTES)].map((byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  return shown.join(' ') + (bytes.length > SHOWN_BYTES ? ' …' : '');
}

/**
 * What a value's own `toJSON` or custom inspect gives. Classes use them to keep secrets out of logs, so
 * if one cannot be run, the fields stay hidden.
 */
export function ownDisplayOf(value: object): { shown: unknown } | undefined {
  if (
    typeof value === 'function' ||
    kinds.isDate(value) ||
    kinds.isNativeError(value) ||
    kinds.isPromise(value) ||
    ArrayBuffer.isView(value)
  )
    return undefined;
  const toJSON: unknown = findDescriptor(value, 'toJSON')?.value;
  const method: unknown =
    typeof toJSON === 'function' ? toJSON : findDescriptor(value, INSPECT)?.value;
  if (typeof method !== 'function') return undefined;
  const hidden = { shown: new Label(`[${className(value) || 'Object'}]`) };
  const code = mockStateOf(method)
    ? mockStateOf(method)?.realCode()
    : isNativeMock(method)
      ? undefined
      : method;
  // A drop-in's member has no code, and its holder has nothing to hide.
  if (!code) return mockStateOf(method) ? undefined : hidden;
  try {
    const options = { depth: 2, stylize: (text: string): string => text };
    const shown: unknown = Reflect.apply(
      code,
      value,
      method === toJSON ? [''] : [2, options, inspectLine],
    );
    if (shown === value) return undefined;
    return {
      shown: method !== toJSON && typeof shown === 'string' ? new Label(cut(shown, 200)) : shown,
    };
  } catch {
    return hidden;
  }
}

export function substitute(
  value: object,
  copy: (part: unknown) => unknown,
): { copy: unknown } | undefined {
  const builtIn = builtInOf(value);
  if (builtIn === undefined) {
    const own = ownDisplayOf(value);
    return own && { copy: own.shown instanceof Label ? own.shown : copy(own.shown) };
  }
  const { type, content, hasBody } = builtIn;
  if (/^(URL|URLSearchParams|RegExp)$/.test(type)) return undefined;
  const text = isBytes(content.bytes)
    ? `of ${content.bytes.length} bytes: ${printBytes(content.bytes)}`
    : JSON.stringify(copy(content)) + (hasBody ? ', with a body' : '');
  return { copy: new Label(`[${type} ${text}]`) };
}
