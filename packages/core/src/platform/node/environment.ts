// Environment variables.
import { required } from './modules';
import { realProcess } from './output';

export function isEnvironmentVariables(object: object): boolean {
  return object === process.env;
}

/** `undefined` removes the variable. */
export function setEnvironmentVariable(name: string, value: unknown): boolean {
  // Jest gives each file a copy of `process.env`. Node reads the time zone from the real one.
  const targets = name === 'TZ' ? [process.env, realProcess().env] : [process.env];
  return targets.every((env) =>
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- as Node itself does
    value === undefined ? Reflect.deleteProperty(env, name) : Reflect.set(env, name, String(value)),
  );
}

export function canSetTimeZone(): boolean {
  return (required('node:worker_threads') as { isMainThread: boolean }).isMainThread;
}

export function nodeVersion(): string | undefined {
  return process.versions.node;
}

/** Whether Jest is running its `setupFiles`, which come before its `expect` and any setup line. */
export function isBeforeSetupLine(): boolean {
  const hasFramework = Object.getOwnPropertySymbols(globalThis).some(
    ({ description }) => description === 'JEST_STATE_SYMBOL',
  );
  return process !== realProcess() && process.env.JEST_WORKER_ID !== undefined && !hasFramework;
}
