import { availableParallelism } from 'node:os';
import { analyse, runStudy } from '../../src-main/index.ts';
import { prepareSolver } from '../../src-main/solver/study/evaluation.ts';
import { exampleProject } from '../support/linkages.js';
import { studied, withStudy } from '../support/studies.js';
import { bytesKept, median, timeEach } from './measure.js';

const project = exampleProject('warp-driver');
const measures = ['max(joint.C.force)', 'range(point.B.y)'];
const ROUNDS = 3;

const sweep = (designs) => ({
  type: 'sweep',
  vary: { l1: { from: 0.06, to: 0.0699, step: 1e-4 }, l2: { from: 0.25, to: 0.29, step: 0.04 / (designs / 100 - 1) } },
  measures,
});

async function timeOn(threads, designs) {
  const start = performance.now();
  await runStudy(withStudy(project, sweep(designs)), 'it', { threads });
  return performance.now() - start;
}

function costOfDesign() {
  const trialOf = (sources) => prepareSolver({ project, names: ['l1'], measures: sources, curves: [] });
  const [withForces, motionOnly, design] = [trialOf(measures), trialOf(measures.slice(1)), Float64Array.of(0.07)];
  const time = timeEach({
    plain: () => analyse(project),
    forces: () => withForces(design),
    motion: () => motionOnly(design),
  });
  const row = (work, name) => ({
    work,
    ratio: time[name] / time.plain,
    target: 1.5,
    note: `${time[name].toFixed(3)} ms`,
  });
  return [
    row('a design with forces / a plain analysis', 'forces'),
    row('a design with motion alone / a plain analysis', 'motion'),
  ];
}

async function gainOfTwo() {
  await timeOn(2, 4000);
  const [one, two] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    one.push(await timeOn(1, 10_000));
    two.push(await timeOn(2, 10_000));
  }
  return {
    work: '10,000 designs: one worker’s time / two workers’',
    ratio: median(one) / median(two),
    least: availableParallelism() > 1 ? 1.7 : undefined,
    note: `${median(one).toFixed(0)} ms, ${median(two).toFixed(0)} ms`,
  };
}

/** A row is a state and 8 bytes for each measure. The designs are many, so that freshly compiled code weighs little. */
async function memoryOfRows() {
  const cheap = { measures: ['max(point.B.x)', 'max(point.B.y)'], steps: 1 };
  const kept = (designs) => bytesKept(() => studied(project, { ...sweep(designs), ...cheap }));
  await kept(10_000);
  const perDesign = (await kept(100_000)) / 100_000;
  return {
    work: 'memory kept for each of 100,000 designs / its row',
    ratio: perDesign / 17,
    target: 1.5,
    note: `${perDesign.toFixed(1)} bytes`,
  };
}

export default async function bench() {
  return [...costOfDesign(), await gainOfTwo(), await memoryOfRows()];
}
