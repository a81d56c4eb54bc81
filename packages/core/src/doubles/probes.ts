import type { Key } from '../platform/values';

// Keys by which tools ask an object what it is. docs/doubles.md lists the same.
const PROBED = new Set([
  // `await` and `JSON.stringify`
  'then',
  'toJSON',
  // The runners' equality, printing and snapshots
  'asymmetricMatch',
  '$$typeof',
  'nodeType',
  'tagName',
  'hasAttribute',
  'inspect',
  '_isMockFunction',
  // Module interop
  '__esModule',
  // NestJS
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
]);

/** Whether a key is absent from a double unless its class, `values` or `getter` supplies it. */
export function isProbe(key: Key): boolean {
  if (typeof key === 'string') return PROBED.has(key) || key.startsWith('@@');
  // Registered symbols are how packages ask one another; a symbol of the user's own is a member.
  return Symbol.keyFor(key) !== undefined || key.description?.startsWith('Symbol.') === true;
}

/** The runners iterate whatever is an instance of Map or Set. In a double they find an empty one. */
export function emptyCollection(prototype: object | undefined): object | undefined {
  if (prototype === Map.prototype || prototype instanceof Map) return new Map();
  return prototype === Set.prototype || prototype instanceof Set ? new Set() : undefined;
}

export function boundMember(object: object, key: Key): unknown {
  const member: unknown = Reflect.get(object, key);
  return typeof member === 'function' ? member.bind(object) : member;
}
