// Runs every check to its end, and closes with one count. A test that is skipped counts as failed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npmCommand, readJson, root } from './setup.js';

const failures = [];
let passed = 0;

function run(script, ...args) {
  console.log(`\n== npm run ${script}`);
  return spawnSync(...npmCommand('run', script, '--', ...args), { cwd: root, stdio: 'inherit' }).status === 0;
}

function check(script) {
  if (!run(script)) failures.push(`npm run ${script}`);
}

function runTests(script) {
  const folder = mkdtempSync(join(tmpdir(), 'linkwright-'));
  const report = join(folder, 'report.json');
  const succeeded = run(script, '--reporter=default', '--reporter=json', `--outputFile.json=${report}`);
  const tests = existsSync(report) ? readJson(report).testResults.flatMap((file) => file.assertionResults) : [];
  rmSync(folder, { recursive: true });
  const others = tests.filter(({ status }) => status !== 'passed');
  passed += tests.length - others.length;
  failures.push(...others.map(({ status, fullName }) => `${status}: ${fullName}`));
  if (others.length === 0 && (!succeeded || tests.length === 0)) failures.push(`npm run ${script}`);
}

for (const script of ['build', 'lint', 'typecheck']) check(script);
for (const script of ['test:package', 'test', 'test:long']) runTests(script);

console.log(['', ...failures, `${passed} passed, ${failures.length} failed`].join('\n'));
process.exitCode = failures.length === 0 ? 0 : 1;
