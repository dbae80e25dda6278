import type { Summary } from '../../../../shared/results/results.ts';
import type { Cycle } from '../cycle/cycle.ts';

/** The exact extremes of each thread, over a cycle that the linkage completes. */
export function threadSummary(cycle: Cycle): Summary {
  const summary: Summary = {};
  for (const { id, type } of cycle.motion.plan.linkage.loads) {
    if (type !== 'thread') continue;
    const name = `load.${id}`;
    const [lift, elongation, tension] = [0, 1, 2];
    const scan = cycle.scan([`${name}.lift`, `${name}.elongation`, `${name}.tension`]);
    const [lowest, highest] = [scan.minimum(lift).value, scan.maximum(lift).value];
    summary[`${name}.liftRange`] = highest - lowest;
    summary[`${name}.maxLift`] = Math.max(highest, -lowest);
    summary[`${name}.maxElongation`] = scan.maximum(elongation).value;
    summary[`${name}.maxTension`] = scan.maximum(tension).value;
    summary[`${name}.minTension`] = scan.minimum(tension).value;
  }
  return summary;
}
