import { isCalledByTooling, nearCallers } from '../host/callers';
import { state } from '../platform/state';
import type { AnyFunction, Key } from '../platform/values';
import { callScope } from '../sandbox/current';
import type { Sandbox } from '../sandbox/sandbox';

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

const ERROR_KEYS = new Set<Key>([
  'stack',
  'message',
  'cause',
  'errors',
  'expected',
  'actual',
  'diff',
  'showDiff',
]);

/** Whether the runner is reading or writing a field of what it takes for an error. A spy is not. */
export function isUsedAsError(key: Key, trap: AnyFunction): boolean {
  return ERROR_KEYS.has(key) && isCalledByTooling(trap, true);
}

// Ordinary names, which only one library asks about.
const OF_LIBRARIES: readonly [keys: RegExp, files: RegExp][] = [
  [/^schedule$/, /[\\/]node_modules[\\/](.*[\\/])?rxjs[\\/._]/],
  [
    /^ng(OnChanges|OnInit|DoCheck|After(Content|View)(Init|Checked)|OnDestroy)$/,
    /[\\/]node_modules[\\/](.*[\\/])?@angular[\\/_]/,
  ],
];

function filesThatProbe(key: Key): RegExp | undefined {
  if (typeof key !== 'string' || !(key === 'schedule' || key.startsWith('ng'))) return undefined;
  return OF_LIBRARIES.find(([keys]) => keys.test(key))?.[1];
}

export function isLibraryKey(key: Key): boolean {
  return filesThatProbe(key) !== undefined;
}

/** Whether the code that is asking about a key is the very library that probes it. */
export function isAskedByItsLibrary(key: Key, reader: AnyFunction): boolean {
  return filesThatProbe(key)?.test(nearCallers(reader)[0]?.file ?? '') === true;
}

/** Whether a key is a library's own mark, such as Vue's: absent until it is written, which is no call. */
export function isMark(key: Key, creator: Sandbox): boolean {
  if (typeof key === 'string' && key.startsWith('_') && /^(__v_|__ob__$|_isVue$)/.test(key))
    return true;
  return state.hasAbsentKeys && callScope(creator).sandbox.options.absentKeys.includes(key);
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
