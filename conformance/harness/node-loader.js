// Module hooks that serve each staged `.ts` file from the `.ts.js` compiled beside it. Stack frames
// then name the same files as under the other runners.
import { readFileSync } from 'node:fs';

export function resolve(specifier, context, next) {
  const isOurs = specifier.startsWith('.') && context.parentURL?.endsWith('.ts');
  return next(isOurs && !/\.[cm]?[jt]s$/.test(specifier) ? `${specifier}.ts` : specifier, context);
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  return { format: 'module', source: readFileSync(new URL(`${url}.js`)), shortCircuit: true };
}
