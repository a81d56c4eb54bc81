// Finds a Chromium, and runs Vitest's browser mode in it. No browser is ever downloaded.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { findProgram } from './programs.js';
import { exec } from './run.js';
import { conformance } from './stage.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PATHS = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
// Keeps it off the network. Playwright adds the rest, --no-sandbox included.
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const NO_CHROMIUM =
  'No Chromium was found. Install one (sudo apt-get install chromium), or set CHROMIUM_PATH.';

export const findChromium = (env = process.env, usualPaths = USUAL_PATHS) =>
  findProgram('CHROMIUM_PATH', NAMES, usualPaths, env);

/** Declares a test that needs Chromium. Without one it is skipped, or fails under `CI`. */
export function testInChromium(title, body) {
  const isMissing = findChromium() === undefined;
  test(title, { skip: isMissing && !process.env.CI && NO_CHROMIUM }, (context) =>
    isMissing ? assert.fail(NO_CHROMIUM) : body(context),
  );
}

const VITE_WARNING =
  /\[vite\]|externalized for browser|optimized dependencies changed|reloaded a test|Failed to (resolve|load source map|run dependency scan)|cannot be analyzed|Sourcemap for/i;

/** The lines of a run's output in which Vite warns about a module. */
export const viteWarnings = (output) =>
  output.split('\n').filter((line) => VITE_WARNING.test(line));

/** Runs test files in a staged folder, whose cache is cold, and returns the report and the output. */
export async function runInChromium(folder, files, { config = {}, hasStandIns = false } = {}) {
  const launchOptions = { executablePath: findChromium(), args: FLAGS };
  const options = {
    setupFiles: ['mockwright/vitest/setup'],
    include: files,
    maxWorkers: 1,
    ...config,
  };
  writeFileSync(
    join(folder, 'vitest.config.mjs'),
    `import { playwright } from '@vitest/browser-playwright';
${hasStandIns ? "import { standIns } from './browser/stand-ins/plugin.js';" : ''}

export default {
  // For the tests' own \`using\`.
  esbuild: { target: 'es2022' },
  plugins: [${hasStandIns ? 'standIns(import.meta.dirname)' : ''}],
  test: {
    ...${JSON.stringify(options)},
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright(${JSON.stringify({ launchOptions })}),
      instances: [{ browser: 'chromium' }],
    },
  },
};
`,
  );
  const program = join(conformance, 'runners/browser/node_modules/vitest/vitest.mjs');
  const reporters = ['--reporter=default', '--reporter=json', '--outputFile.json=report.json'];
  const result = await exec(process.execPath, [program, 'run', ...reporters], folder);
  const reportFile = join(folder, 'report.json');
  if (!existsSync(reportFile)) throw new Error(`Vitest wrote no report:\n${result.output}`);
  return { ...result, report: JSON.parse(readFileSync(reportFile, 'utf8')) };
}
