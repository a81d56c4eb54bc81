import type { GlobalConfig } from './types';

export interface Configurable {
  readonly DEFAULT_CONFIG: GlobalConfig;
  /** Replaces the settings. Any that you leave out gets its default. */
  configure: (config: GlobalConfig) => void;
  resetConfig: () => void;
}

const DEFAULT_CONFIG: GlobalConfig = { ignoreProps: ['then'] };
let current = DEFAULT_CONFIG;

export function isIgnored(key: string | symbol): boolean {
  return current.ignoreProps?.includes(key) === true;
}

/**
 * Sets which keys are absent from every double: `then`, unless you say otherwise.
 *
 * @example
 * JestMockExtended.configure({ ignoreProps: ['then', 'schedule'] });
 */
export const JestMockExtended: Configurable = {
  DEFAULT_CONFIG,
  configure: (config) => void (current = { ...DEFAULT_CONFIG, ...config }),
  resetConfig: () => void (current = DEFAULT_CONFIG),
};

/**
 * The same object as `JestMockExtended`.
 *
 * @example
 * VitestMockExtended.resetConfig();
 */
export const VitestMockExtended: Configurable = JestMockExtended;
