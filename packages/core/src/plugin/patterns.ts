import type { NativeMock } from '../host/host';

/** Matches the files of these packages, given as patterns, and not those of their dependencies. */
export function packageFiles(...names: string[]): RegExp {
  const packages = names.join('|').replaceAll('/', '[\\\\/]');
  return new RegExp(`[\\\\/]node_modules[\\\\/](${packages})[\\\\/](?!.*node_modules)`);
}

/**
 * The name given with `mockName`, else that of the function in a mocked module.
 *
 * @param unnamed Matches the names that the runner gives a mock that has none.
 */
export function nameOfNative(native: NativeMock, unnamed: RegExp): string {
  const given = native.getMockName().replace(/\(\)$/, '');
  return unnamed.test(given) && !unnamed.test(native.name) ? native.name : given;
}
