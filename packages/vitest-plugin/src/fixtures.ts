// Gives fixtures of file and worker scope their own lifetime, by wrapping what `test.extend` is given.
import { test } from 'vitest';
import type { AnyFunction } from '../../core/src/platform/values';
import { SharedFixture } from '../../core/src/plugin/fixtures';

const WRAPPED = Symbol.for('mockwright.wrapsFixtures');

type Scopes = ReadonlyMap<string, unknown>;

/** Vitest reads a fixture's source to find the fixtures that it uses. */
function withSourceOf(fixture: AnyFunction, wrapper: AnyFunction): AnyFunction {
  return Object.assign(wrapper, { toString: () => fixture.toString() });
}

/** For `async (context, use) => { … await use(value); … }`. */
function wrapWithUse(fixture: AnyFunction, scope: 'file' | 'worker'): AnyFunction {
  return withSourceOf(fixture, async (context: unknown, use: AnyFunction) => {
    const shared = new SharedFixture(scope);
    const pausing = async (value: unknown): Promise<void> => {
      shared.pause();
      await use(value);
      await shared.resume();
    };
    try {
      await shared.run((): unknown => fixture(context, pausing));
    } catch (error) {
      shared.close(true);
      throw error;
    }
    shared.close(false);
  });
}

/** For `(context, { onCleanup }) => value`, from Vitest 4.1 on. */
function wrapWithCleanup(fixture: AnyFunction, scope: 'file' | 'worker'): AnyFunction {
  return withSourceOf(fixture, async (context: unknown, helpers: { onCleanup: AnyFunction }) => {
    const shared = new SharedFixture(scope);
    let hasCleanup = false;
    const onCleanup = (cleanup?: AnyFunction): unknown => {
      hasCleanup = true;
      return helpers.onCleanup(async () => {
        await shared.run((): unknown => cleanup?.());
        shared.close(false);
      });
    };
    try {
      const value = await shared.run((): unknown => fixture(context, { ...helpers, onCleanup }));
      shared.pause();
      if (!hasCleanup) onCleanup();
      return value;
    } catch (error) {
      shared.close(true);
      throw error;
    }
  });
}

/** The arguments of `extend`, with each shared fixture wrapped. Adds their scopes to `scopes`. */
function wrapFixtures(args: unknown[], scopes: Map<string, unknown>): unknown[] {
  const wrap = (
    name: string,
    value: unknown,
    options: unknown,
    wrapper: typeof wrapWithUse,
  ): unknown => {
    // A fixture that overrides another keeps its scope.
    const scope = (options as { scope?: unknown } | undefined)?.scope ?? scopes.get(name);
    scopes.set(name, scope);
    const isShared = typeof value === 'function' && (scope === 'file' || scope === 'worker');
    return isShared ? wrapper(value as AnyFunction, scope) : value;
  };
  const [first] = args;
  if (typeof first === 'string') {
    const options = args.length > 2 ? args[1] : undefined;
    return [...args.slice(0, -1), wrap(first, args.at(-1), options, wrapWithCleanup)];
  }
  if (typeof first !== 'object' || first === null) return args;
  const entries = Object.entries(first).map(([name, value]: [string, unknown]) => {
    if (!Array.isArray(value) || typeof value[0] !== 'function')
      return [name, wrap(name, value, undefined, wrapWithUse)];
    const [fixture, ...rest] = value as unknown[];
    return [name, [wrap(name, fixture, rest[0], wrapWithUse), ...rest]];
  });
  return [Object.fromEntries(entries), ...args.slice(1)];
}

function follow(
  api: Partial<Record<'extend' | 'override' | typeof WRAPPED, unknown>>,
  scopes: Scopes,
): void {
  if (api[WRAPPED] === api) return;
  Object.defineProperty(api, WRAPPED, { value: api });
  for (const key of ['extend', 'override'] as const) {
    const original = api[key] as AnyFunction | undefined;
    if (!original) continue;
    api[key] = function (this: unknown, ...args: unknown[]): unknown {
      const extended = new Map(scopes);
      const result = original.apply(this, wrapFixtures(args, extended)) as object;
      if (typeof result === 'function') follow(result as object, extended);
      return result;
    };
  }
}

export function followFixtures(): void {
  follow(test, new Map());
}
