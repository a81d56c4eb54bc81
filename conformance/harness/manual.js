// Reads the manual's examples. CONTRIBUTING.md says how a page is read.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { repository } from './stage.js';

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

/** A page's `ts`, `js` and `text` blocks, in order. */
export const blocksOf = (page) =>
  [...read(page).matchAll(/^```(ts|js|text)\n([^]*?)^```$/gm)].map(([, language, code]) => ({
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
      /^\/\/ (\S+\.m?[jt]s)\n/.exec(code)?.[1] ?? `${page.replace(/^docs.|.md$/g, '')}.test.ts`;
    files.set(path, (files.get(path) ?? '') + code);
    title = [...code.matchAll(/^test\((['"])(.*?)\1/gm)].at(-1)?.[2];
  }
  return { files, texts, failing };
}

/** Writes the files of every page, except the other runner's, and returns each as `[path, code]`. */
export function writeExamples(folder, kind) {
  const other = kind === 'jest' ? '.vitest.' : '.jest.';
  const files = pages
    .flatMap((page) => [...examplesOf(page).files])
    .filter(([path]) => !path.includes(other));
  for (const [path, code] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  return files;
}
