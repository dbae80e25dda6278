import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { examplePath, newFolder, removeFolder, root } from '../support/files.js';
import { median } from './measure.js';

const REPORT_TIME = `process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  require('node:fs').writeSync(3, String((user + system) / 1000));
});`;

export default function bench() {
  const folder = newFolder();
  const reporter = join(folder, 'report-time.cjs');
  writeFileSync(reporter, REPORT_TIME);
  /** Milliseconds of processor time, on all threads, from the start of a new process to its end. */
  const timeOf = (runs, ...args) =>
    median(
      Array.from({ length: runs }, () => {
        const stdio = ['ignore', 'ignore', 'inherit', 'pipe'];
        return Number(spawnSync(process.execPath, ['--require', reporter, ...args], { stdio }).output[3]);
      }),
    );
  const cli = join(root, 'dist/node/cli.js');
  const bare = timeOf(21, '-e', '0');
  const version = timeOf(21, cli, '--version');
  const workbook = timeOf(5, cli, 'report', examplePath('six-bar-press'), '--out', join(folder, 'press.xlsx'));
  removeFolder(folder);
  return [
    { work: 'node -e 0 (the baseline)', value: bare, unit: 'ms' },
    { work: 'linkwright --version', ratio: version / bare, target: 2 },
    { work: "the press's workbook", ratio: workbook / bare, target: 15 },
  ];
}
