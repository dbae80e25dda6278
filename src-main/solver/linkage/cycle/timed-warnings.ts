import { joined, quoted, quotedList, type Language } from '../../../../shared/basics/i18n/text.ts';
import { own } from '../../../../shared/basics/names.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import type { Linkage } from '../../../../shared/project/model/linkage.ts';
import { profileOf } from '../../../../shared/project/model/motion/profile.ts';
import type { LinkageEntry } from '../../../../shared/project/schema/linkage.ts';
import type { Cure, Warning } from '../../../../shared/results/results.ts';
import { timedTexts } from '../../../texts/timed.ts';
import { warningsOf } from '../../part-warnings.ts';
import type { Cycle } from './cycle.ts';
import { axisValue, PEAK_RESULTS } from './findings.ts';
import { NEAR_SINGULAR } from './singularity.ts';
import { actuatorsOf } from './timed-problems.ts';

/** A message lists this many times at most. */
const MOST_TIMES = 4;

function smoothSegments(entry: LinkageEntry, id: string): Cure[] {
  const motion = own(entry.drivers, id)?.motion;
  const changes = (motion?.type === 'segments' ? motion.segments : []).flatMap(({ law }, i) =>
    law === 'constant-velocity'
      ? [{ path: ['linkage', 'drivers', id, 'motion', 'segments', i, 'law'], value: 'trapezoidal' }]
      : [],
  );
  return changes.length > 0 ? [{ label: timedTexts.useTrapezoid, changes }] : [];
}

export function velocityJumps({ drivers, duration = 1 }: Linkage, entry: LinkageEntry, language: Language): Warning[] {
  return drivers.flatMap(({ id, label, motion }) => {
    const all = profileOf(motion, duration)
      .jumps(1)
      .map(({ time }) => significant(time, 4));
    if (all.length === 0) return [];
    const times = joined([...all.slice(0, MOST_TIMES), ...(all.length > MOST_TIMES ? ['…'] : [])], '; ');
    const advice = { cures: smoothSegments(entry, id), affects: PEAK_RESULTS };
    return warningsOf(
      `driver.${id}`,
      [['velocity-jump', timedTexts.velocityJump({ driver: quoted(label), times }), advice]],
      language,
    );
  });
}

/** A warning for each group on which the actuators nearly lose their leverage. */
export function leverageWarnings({ motion: { plan }, leverage }: Cycle, language: Language): Warning[] {
  return leverage.flatMap(({ group, travel, angle }) => {
    if (!(angle > 0 && angle < NEAR_SINGULAR)) return [];
    const links = plan.forceGroups[group].links.map((link) => plan.linkage.links[link]);
    const text = timedTexts.littleLeverage({
      drivers: actuatorsOf(plan, group),
      links: quotedList(links.map(({ label }) => label)),
      margin: significant(angle, 2),
      time: axisValue(plan, travel),
    });
    return warningsOf(`link.${links[0].id}`, [['near-singular', text, { affects: PEAK_RESULTS }]], language);
  });
}

/** A warning for each gas spring that would have to extend or compress beyond its stroke. */
export function gasSpringWarnings(cycle: Cycle, language: Language): Warning[] {
  const { loads } = cycle.motion.plan.linkage;
  return (cycle.forces ? loads : []).flatMap((load) => {
    if (load.type !== 'spring' || !load.gas) return [];
    const scan = cycle.scan([`load.${load.id}.elongation`]);
    const [shortest, longest] = [scan.minimum(), scan.maximum()].map(({ value }) => load.length + value);
    const [min, max] = [load.length - load.gas.stroke, load.length];
    if (!(shortest < min * (1 - 1e-6) || longest > max * (1 + 1e-6))) return [];
    const [a, b, c, d] = [shortest, longest, min, max].map((length) => significant(1e3 * length, 4));
    const text = timedTexts.gasSpringTravel({ load: quoted(load.label), shortest: a, longest: b, min: c, max: d });
    return warningsOf(`load.${load.id}`, [['gas-spring-travel', text, { affects: PEAK_RESULTS }]], language);
  });
}
