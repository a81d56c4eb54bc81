// Printing where no runner offers its own.
import { className, enumerableKeys, INSPECT, isObject, type Bag } from '../values';
import { kinds } from './kinds';

function printPrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function partsOf(object: object, print: (value: unknown) => string): string[] {
  if (kinds.isMap(object))
    return [...object].map(([key, value]) => `${print(key)} => ${print(value)}`);
  if (kinds.isSet(object)) return [...object].map(print);
  return enumerableKeys(object).map((key) => `${String(key)}: ${print((object as Bag)[key])}`);
}

/** @param around The objects that hold the value. */
function printWithin(value: unknown, around: readonly object[]): string {
  if (!isObject(value)) return printPrimitive(value);
  if (around.includes(value)) return '[Circular]';
  const custom = (value as Bag)[INSPECT];
  if (typeof custom === 'function') return String(custom.call(value));
  if (typeof value === 'function') return `[Function: ${value.name || '(anonymous)'}]`;
  if (kinds.isDate(value)) return value.toJSON() ?? 'Invalid Date';
  if (kinds.isRegExp(value) || kinds.isNativeError(value)) return String(value);

  const print = (part: unknown): string => printWithin(part, [...around, value]);
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  const name = className(value).replace(/^Object$/, '');
  return `${name} {${partsOf(value, print).join(', ')}}`.trimStart();
}

export function inspectLine(value: unknown): string {
  return printWithin(value, []);
}
