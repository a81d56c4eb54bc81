// Reads the manual's examples. CONTRIBUTING.md says how a page is read.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { conformance, repository } from './stage.js';

export const pages = [
  'README.md',
  ...readdirSync(join(repository, 'docs')).map((name) => `docs/${name}`),
];
export const read = (page) => readFileSync(join(repository, page), 'utf8');

/** A text with each location as HERE, and with its white space collapsed. */
export const normalize = (text) =>
  text
    .replace(/[\w/.-]+\.ts:\d+/g, 'HERE')
    .replace(/\s+/g, ' ')
    .trim();

/** A page's `ts`, `tsx`, `js` and `text` blocks, in order. */
export const blocksOf = (page) =>
  [...read(page).matchAll(/^```(tsx?|js|text)\n([^]*?)^```$/gm)].map(([, language, code]) => ({
    language,
    code,
  }));

/** A page's files by path, the texts that it shows, and the titles of the tests that must fail. */
export function examplesOf(page) {
  const files = new Map();
  const texts = [];
  const failing = [];
  let title;
  for (const { language, code } of blocksOf(page)) {
    if (language === 'text') {
      texts.push(...code.split(/^…$/m).map(normalize));
      if (/^\w+Error:/.test(code)) failing.push(title);
      continue;
    }
    const path =
      /^\/\/ (\S+\.m?[jt]sx?)\n/.exec(code)?.[1] ?? `${page.replace(/^docs.|.md$/g, '')}.test.ts`;
    files.set(path, (files.get(path) ?? '') + code);
    title = [...code.matchAll(/^test\((['"])(.*?)\1/gm)].at(-1)?.[2];
  }
  return { files, texts, failing };
}

const matrix = JSON.parse(readFileSync(join(conformance, 'runners/package.json'), 'utf8'));

/** Whether an example imports a package that `npm test` does not install. */
export const needsMatrix = ([, code]) =>
  Object.keys(matrix.devDependencies).some((name) => new RegExp(`from '${name}['/]`).test(code));

/** The files of these pages as `[path, code]`, for one kind of runner. */
export function filesOf(kind, chosen = pages) {
  const other = kind === 'jest' ? '.vitest.' : '.jest.';
  return chosen
    .flatMap((page) => [...examplesOf(page).files])
    .filter(([path]) => !path.includes(other))
    .map(([path, code]) => [
      path,
      kind === 'jest' ? code.replace(/^vi\.mock\(/gm, 'jest.mock(') : code,
    ]);
}

/** Writes files into a folder, and returns the paths of those in TypeScript. */
export function writeExamples(folder, files) {
  for (const [path, code] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  return files.map(([path]) => path).filter((path) => /\.tsx?$/.test(path));
}

/** The compiler options that the recipes need: for React, the DOM and NestJS. */
export const RECIPE_OPTIONS = {
  lib: ['es2023', 'esnext.disposable', 'dom'],
  jsx: 'react-jsx',
  experimentalDecorators: true,
};
