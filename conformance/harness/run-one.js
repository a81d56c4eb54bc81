// `npm run test:on -- <run> [files]`: one run of the suite against the build. See CONTRIBUTING.md.
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './stage.js';
import { ALL_RUNS } from './suite-runs.js';
import { checkSuite } from './suite.js';

const changedAt = (path) => statSync(join(repository, path), { throwIfNoEntry: false })?.mtimeMs;

function isBuildOutdated() {
  const builtAt = changedAt('dist/index.js') ?? 0;
  const sources = readdirSync(join(repository, 'packages'), { recursive: true });
  return ['tsup.config.js', ...sources.map((path) => join('packages', path))].some(
    (path) => changedAt(path) > builtAt,
  );
}

const [name, ...filters] = process.argv.slice(2);
const run = name && ALL_RUNS.find((each) => each.name.startsWith(name));
if (!run) {
  const names = ALL_RUNS.map((each) => `  ${each.name}`).join('\n');
  console.error(`Give the start of one of these names, then any parts of file paths:\n${names}`);
  process.exit(2);
}

if (run.runner !== 'source' && isBuildOutdated()) {
  console.log('Building, since the source is newer than the build.');
  execFileSync('npm', ['run', '--silent', 'prepare', '--', '--silent'], {
    cwd: repository,
    stdio: 'inherit',
  });
}
try {
  console.log(`${run.name}: ${await checkSuite(run, filters)}`);
} catch (error) {
  console.error(`${run.name} failed.\n\n${error.message}`);
  process.exitCode = 1;
}
