import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exec } from './run.js';
import { conformance, nodeFor, repository } from './stage.js';

export const compilers = {
  'TypeScript 5': [process.execPath, join(repository, 'node_modules/typescript/bin/tsc')],
  'the newest TypeScript': [
    nodeFor('vitest5'),
    join(conformance, 'runners/node_modules/typescript-newest/bin/tsc'),
  ],
};

/** Type-checks files in a folder, and returns the errors, or '' if there are none. */
export async function compile(folder, files, options = {}, compiler = 'TypeScript 5') {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    lib: ['es2023', 'esnext.disposable'],
    module: 'preserve',
    moduleResolution: 'bundler',
    types: ['node'],
    ...options,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const [node, tsc] = compilers[compiler];
  const { code, output } = await exec(node, [tsc, '-p', '.'], folder);
  return code === 0 ? '' : output || `tsc exited with ${code}`;
}
