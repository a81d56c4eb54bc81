// The audit reports what the manual says that it does.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { audit, auditProject, briefly, markedIn, mockwright } from './audit-project.js';
import { examplesOf, read } from './manual.js';
import { repository } from './stage.js';

const blockOf = (page, language) =>
  new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'm').exec(read(page))[1];

test("each marked line of the audit's page is reported, with the JSON that it shows", async () => {
  const files = Object.fromEntries(examplesOf('docs/audit.md').files);
  const { report } = await audit(auditProject('vitest4', 'docs', files));
  const marked = markedIn(files, /\/\/ ((?:error|warning) .*)/);
  assert.equal(marked.length, 5);
  assert.deepEqual(briefly(report), marked);

  const { version, findings } = JSON.parse(blockOf('docs/audit.md', 'json'));
  assert.equal(report.version, version);
  assert.deepEqual({ ...report.findings[0], ...findings[0] }, report.findings[0]);
});

test("the README's report is the demo's", async () => {
  const files = ['orders.js', 'orders.test.js'].map((name) => [
    name,
    readFileSync(join(repository, 'examples/audit', name), 'utf8'),
  ]);
  const { stdout } = await mockwright(
    auditProject('vitest4', 'readme', Object.fromEntries(files)),
    ['audit'],
  );
  const shown = blockOf('README.md', 'console').replace('$ npx mockwright audit\n', '');
  for (const part of shown.split(/^ *…\n/m))
    assert.ok(stdout.includes(part), `Not printed:\n${part}\n${stdout}`);
});
