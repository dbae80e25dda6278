import { readFileSync } from 'node:fs';
import { analyse, parseProject, runStudy, synthesise } from 'linkwright';
import { randomCouplerCurve, tracedErrors } from '../support/coupler-curves.js';
import { fourBarSeries } from '../support/four-bar.js';
import { exampleProject } from '../support/linkages.js';
import { bestOfRounds, median } from './measure.js';

const CURVES = 100;
const FIRST_SEED = 100_000;
/** The root mean square error of a recovered curve, as a fraction of its size. */
const RECOVERED = 0.002;

/** The best design's error is measured here, from the path that its project traces. */
async function recover(open) {
  const [errors, times] = [[], []];
  for (let i = 0; i < CURVES; i++) {
    const { x, y } = randomCouplerCurve(FIRST_SEED + (open ? CURVES : 0) + i, { open });
    const start = performance.now();
    const [best] = (await synthesise({ x, y, open, kinds: ['four-bar'] }, { threads: 2 })).designs;
    times.push(performance.now() - start);
    const { rms, size } = best ? tracedErrors(analyse(best.project, { steps: 3600 }).series, { x, y }) : {};
    errors.push(best ? rms / size : Infinity);
  }
  const note = `the worst is ${(100 * Math.max(...errors)).toPrecision(2)}%`;
  return { row: { value: errors.filter((error) => error <= RECOVERED).length, note }, time: median(times) };
}

async function publishedError(name) {
  const text = readFileSync(new URL(`../data/path-problems/${name}.linkwright`, import.meta.url), 'utf8');
  const start = performance.now();
  const { misfit, target } = await runStudy(parseProject(text), 'fit', { threads: 2 });
  const error = misfit.after.rms ** 2 * target.x.length;
  return { error, note: `${error.toExponential(3)} in ${((performance.now() - start) / 1000).toFixed(1)} s` };
}

export default async function bench() {
  const { parameters } = exampleProject('warp-driver');
  const sizes = Object.fromEntries(Object.entries(parameters).map(([name, { value }]) => [name, value]));
  const { baseline } = bestOfRounds({ baseline: () => fourBarSeries(sizes, 3600) });
  const [closed, open] = [await recover(false), await recover(true)];
  const timeRow = (work, { time }) => ({ work, ratio: time / baseline, target: 5000, note: `${time.toFixed(0)} ms` });
  const rows = [
    { work: 'closed-form four-bar, 3600 steps (the baseline)', value: baseline, unit: 'ms' },
    { work: `closed coupler curves recovered, of ${CURVES}`, least: 95, ...closed.row },
    { work: `open arcs recovered, of ${CURVES}`, least: 85, ...open.row },
    timeRow('median four-bar search, closed curve / baseline', closed),
    timeRow('median four-bar search, open arc / baseline', open),
  ];
  for (const [name, published] of Object.entries({ ellipse: 4.02e-4, 'eighteen-timed': 0.0161 })) {
    const { error, note } = await publishedError(name);
    rows.push({ work: `fit, ${name}: error / best published`, ratio: error / published, target: 1.01, note });
  }
  const { error, note } = await publishedError('line');
  return [...rows, { work: 'fit, line: sum of squared errors', value: error, target: 1e-6, note }];
}
