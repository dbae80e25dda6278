import { SI } from '../../shared/basics/units/quantities.ts';
import { EXPORTERS } from '../../src-main/services/export/exporters.ts';
import { runExporter } from '../../src-main/services/export/run.ts';
import { exampleText } from '../support/files.js';
import { exampleProject } from '../support/linkages.js';
import { sheetsOf } from '../support/sheets.js';
import { bytesKept, median } from './measure.js';

const EXAMPLE = 'six-bar-press';
const STEPS = [360, 3600];
const ROUNDS = 5;

const optionsAt = (steps) => ({ paper: 'A1', sheet: ['graphs', 'motion', 'forces'], steps });

async function timePdf(steps) {
  const request = { text: exampleText(EXAMPLE), display: { language: 'en', units: SI }, options: optionsAt(steps) };
  const start = performance.now();
  await runExporter(EXPORTERS.pdf, request);
  return performance.now() - start;
}

export default async function bench() {
  const times = STEPS.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, steps] of STEPS.entries()) times[i].push(await timePdf(steps));
  }
  const time = times.map(median);
  const memory = [];
  for (const steps of STEPS) memory.push(await bytesKept(() => sheetsOf(exampleProject(EXAMPLE), optionsAt(steps))));
  return [
    ...STEPS.flatMap((steps, i) => [
      { work: `three A1 sheets as PDF, ${steps} steps, time`, value: time[i], unit: 'ms' },
      { work: `their results and pages, ${steps} steps, memory`, value: memory[i] / 1e6, unit: 'MB' },
    ]),
    { work: 'ten times the steps, time', ratio: time[1] / time[0], target: 12 },
    { work: 'ten times the steps, memory', ratio: memory[1] / memory[0], target: 12 },
  ];
}
