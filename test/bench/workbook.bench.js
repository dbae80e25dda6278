import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { SI } from '../../shared/basics/units/quantities.ts';
import { exportFiles } from '../../src-main/services/export/run.ts';
import { exampleText } from '../support/files.js';
import { median } from './measure.js';

const STEPS = [360, 3600];
const ROUNDS = 3;
const self = fileURLToPath(import.meta.url);

const write = (steps) =>
  exportFiles({
    text: exampleText('six-bar-press'),
    format: 'xlsx',
    name: 'press',
    display: { language: 'en', units: SI },
    options: { steps },
  });

/** Processor time, which the machine's other work hardly changes, and the whole process's peak memory. */
async function measure(steps) {
  await write(36);
  const start = process.cpuUsage();
  const [{ bytes }] = await write(steps);
  const { user, system } = process.cpuUsage(start);
  return { seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1000, file: bytes.length / 1e6 };
}

/** Peak memory never falls, so each size gets a new process. */
function measureApart(steps) {
  const runs = Array.from({ length: ROUNDS }, () =>
    JSON.parse(execFileSync(process.execPath, ['--import', 'tsx', self, steps])),
  );
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));
}

export default async function () {
  const sizes = STEPS.map(measureApart);
  const [few, many] = sizes;
  return [
    ...sizes.flatMap(({ seconds, megabytes, file }, i) => [
      {
        work: `the press's workbook at ${STEPS[i]} steps: time`,
        value: seconds,
        unit: 's',
        note: `a file of ${file.toFixed(1)} MB`,
      },
      { work: `the press's workbook at ${STEPS[i]} steps: peak memory`, value: megabytes, unit: 'MB' },
    ]),
    { work: 'ten times the rows: time', ratio: many.seconds / few.seconds, target: 12 },
    { work: 'ten times the rows: peak memory', ratio: many.megabytes / few.megabytes, target: 12 },
  ];
}

if (process.argv[1] === self) console.log(JSON.stringify(await measure(Number(process.argv[2]))));
