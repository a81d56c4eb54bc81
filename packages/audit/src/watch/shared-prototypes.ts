// Under Vitest the audit calls the same built-in methods as the tests. If a test replaces one, it would see
// the audit's calls, so the audit must stop.

const USED: readonly (readonly [prototype: object, ...names: string[]])[] = [
  [
    Array.prototype,
    'at',
    'every',
    'filter',
    'find',
    'indexOf',
    'map',
    'push',
    'shift',
    'slice',
    'some',
    'splice',
  ],
  [Function.prototype, 'apply', 'call'],
  [Map.prototype, 'delete', 'get', 'has', 'set'],
  [RegExp.prototype, 'exec', 'test'],
  [Set.prototype, 'add', 'delete', 'has'],
  [String.prototype, 'endsWith', 'includes', 'replace', 'startsWith'],
  [WeakMap.prototype, 'get', 'has', 'set'],
];

const METHODS = USED.flatMap(([prototype, ...names]) =>
  names.map((name) => ({ holder: prototype as Record<string, unknown>, name })),
);

export function isSharedMethod(object: unknown, key: unknown): boolean {
  return METHODS.some(({ holder, name }) => holder === object && name === key);
}

/** Returns a test for whether any has been replaced since now. Polyfills that are in place do not count. */
export function noteSharedMethods(): () => boolean {
  const noted = METHODS.map(({ holder, name }) => ({ holder, name, method: holder[name] }));
  return () => {
    // A plain loop, which calls none of them.
    for (let index = 0; index < noted.length; index++) {
      const { holder, name, method } = noted[index] as (typeof noted)[number];
      if (holder[name] !== method) return true;
    }
    return false;
  };
}
