import { analyse } from 'linkwright';
import { fourBarSeries } from '../support/four-bar.js';
import { chainOfDyads, exampleProject } from '../support/linkages.js';
import { bytesKept, median, timeEach } from './measure.js';

const steps = 3600;

/** The heap holds more than the result, and a single reading of a small one can be far out. */
async function usualBytes(work) {
  const readings = [];
  while (readings.length < 5) readings.push(await bytesKept(work));
  return median(readings);
}

export default async function bench() {
  const [warpDriver, press] = ['warp-driver', 'six-bar-press'].map(exampleProject);
  const sizes = Object.fromEntries(Object.entries(warpDriver.parameters).map(([name, { value }]) => [name, value]));
  const [short, long] = [4, 40].map(chainOfDyads);
  const works = {
    baseline: () => fourBarSeries(sizes, steps),
    motion: () => analyse(warpDriver, { steps, forces: false }),
    forces: () => analyse(warpDriver, { steps }),
    press: () => analyse(press, { steps }),
  };
  // These are timed apart, because their large results would empty the caches under the others.
  const large = {
    fewSteps: works.forces,
    manySteps: () => analyse(warpDriver, { steps: 10 * steps }),
    fewDyads: () => analyse(short, { steps }),
    manyDyads: () => analyse(long, { steps }),
  };
  const time = { ...timeEach(works, 80), ...timeEach(large) };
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
    against('warp driver, motion', 'motion', 'baseline', 2),
    against('warp driver, motion and forces', 'forces', 'baseline', 6),
    against('six-bar press with friction', 'press', 'baseline', 25),
    against('ten times the steps, time', 'manySteps', 'fewSteps', 12),
    await memory('ten times the steps, memory', 'manySteps', 'fewSteps'),
    against('ten times the dyads (40 against 4), time', 'manyDyads', 'fewDyads', 12),
    await memory('ten times the dyads, memory', 'manyDyads', 'fewDyads'),
  ];
}
