import { analyse, withParameters } from 'linkwright';
import { fourBarSeries } from '../support/four-bar.js';
import { chainOfDyads, exampleProject } from '../support/linkages.js';
import { bestOfRounds, bytesKept, median, timeEach } from './measure.js';

const steps = 3600;

/** The heap holds more than the result, and a single reading of a small one can be far out. */
async function usualBytes(work) {
  const readings = [];
  while (readings.length < 5) readings.push(await bytesKept(work));
  return median(readings);
}

export default async function bench() {
  const [warpDriver, press, triad, tetrad] = ['warp-driver', 'six-bar-press', 'triad', 'tetrad'].map(exampleProject);
  const sizes = Object.fromEntries(Object.entries(warpDriver.parameters).map(([name, { value }]) => [name, value]));
  const [short, long] = [4, 40].map(chainOfDyads);
  // Each call gets a project of its own, so that no cache can answer.
  const copies = Array.from({ length: 1000 }, (_, i) => withParameters(warpDriver, { l1: sizes.l1 + i * 1e-8 }));
  const works = {
    baseline: () => fourBarSeries(sizes, steps),
    motion: () => analyse(copies.pop(), { steps, forces: false }),
    forces: () => analyse(copies.pop(), { steps }),
    triad: () => analyse(triad, { steps }),
    tetrad: () => analyse(tetrad, { steps }),
    press: () => analyse(press, { steps }),
  };
  // These are timed apart, because their large results would empty the caches under the others.
  const large = {
    fewSteps: () => analyse(warpDriver, { steps }),
    manySteps: () => analyse(warpDriver, { steps: 10 * steps }),
    fewDyads: () => analyse(short, { steps }),
    manyDyads: () => analyse(long, { steps }),
  };
  const time = { ...bestOfRounds(works), ...timeEach(large) };
  const against = (work, name, base, target) => ({
    work,
    ratio: time[name] / time[base],
    target,
    note: `${time[name].toFixed(2)} ms`,
  });
  const memory = async (work, name, base) => ({
    work,
    ratio: (await usualBytes(large[name])) / (await usualBytes(large[base])),
    target: 12,
  });
  return [
    { work: `closed-form four-bar, ${steps} steps (the baseline)`, value: time.baseline, unit: 'ms' },
    against('warp driver, motion', 'motion', 'baseline', 2.5),
    against('warp driver, with forces and exact peaks', 'forces', 'baseline', 6),
    against('class III six-bar with friction', 'triad', 'baseline', 40),
    against('class IV six-bar with friction', 'tetrad', 'baseline', 40),
    against('six-bar press with friction', 'press', 'baseline', 25),
    against('ten times the steps, time', 'manySteps', 'fewSteps', 12),
    await memory('ten times the steps, memory', 'manySteps', 'fewSteps'),
    against('ten times the dyads (40 against 4), time', 'manyDyads', 'fewDyads', 12),
    await memory('ten times the dyads, memory', 'manyDyads', 'fewDyads'),
  ];
}
