// Changes to the CommonJS build, for Jest's sake. Rollup has written the files by the time that these run.
import { readFileSync, writeFileSync } from 'node:fs';

function rewriting(name, files, change) {
  return {
    name,
    buildEnd({ writtenFiles }) {
      for (const { name: path } of writtenFiles.filter((file) => files.test(file.name)))
        writeFileSync(path, change(readFileSync(path, 'utf8')));
    },
  };
}

// Under `automock: true`, our own chunks would be mocked. Rollup puts `require` calls first, so the source
// has no place for this line.
export const escapeAutomock = rewriting('escape-automock', /jest[\w-]*\.cjs$/, (code) =>
  code.replace("'use strict';", "$& require('@jest/globals').jest.deepUnmock(__filename);"),
);

const REQUIRE = /^(?:var (\S+) = )?require\('[^']+'\);$/;

/**
 * Jest compiles every module again for each test file. V8 does cache what `new Function` compiles, and shares
 * it between Jest's contexts. So each large file holds its code as a string, line for line.
 */
function holdAsString(code) {
  const lines = code.split('\n');
  const head = lines.slice(0, lines.findLastIndex((line) => REQUIRE.test(line)) + 1);
  const names = ['exports', ...head.flatMap((line) => REQUIRE.exec(line)?.[1] ?? [])];
  const body = lines.slice(head.length).map((line) => JSON.stringify(line).slice(1, -1));
  // `new Function` puts two lines before the code. These keep the line numbers in stacks true.
  const padding = '\\n'.repeat(head.length - 2);
  return `${head.join('\n')}
const source = "'use strict';${padding}${body.join('\\n\\\n')}";

// The code is in a string so that V8 compiles it once for all of Jest's test files.
function compile(names) {
  // A sourceURL cannot hold a space.
  const url = /\\s/.test(__filename) ? require('node:url').pathToFileURL(__filename) : __filename;
  try {
    return new Function(...names, source + '\\n//# sourceURL=' + url);
  } catch {
    // Node was started with --disallow-code-generation-from-strings.
    return require('node:vm').compileFunction(source, names, { filename: __filename, lineOffset: 2 });
  }
}
compile(${JSON.stringify(names)})(${names.join(', ')});
`;
}

export const compileOnce = rewriting(
  'compile-once',
  /(chunk-\w+|index|extended)\.cjs$/,
  holdAsString,
);
