import { quoted, quotedList, type Language } from '../../../../shared/basics/i18n/text.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import type { LinkageEntry } from '../../../../shared/project/schema/linkage.ts';
import type { Warning } from '../../../../shared/results/results.ts';
import { singularTexts } from '../../../texts/singular.ts';
import { cycleWarnings } from '../../../texts/solver.ts';
import { timedTexts } from '../../../texts/timed.ts';
import { warningsOf, type PartWarning } from '../../part-warnings.ts';
import type { Motion } from '../motion/motion.ts';
import { isDyad } from '../structure/split.ts';
import { closes, closingCycle, unclosedLinks } from './closing.ts';
import { dependsOnCycle, lengthenCycle, limitToReach } from './cures.ts';
import type { Cycle } from './cycle.ts';
import { axisValue, PEAK_RESULTS } from './findings.ts';
import { jamApproaches } from './near-jams.ts';
import { NEAR_SINGULAR, type ClosestApproach } from './singularity.ts';
import { limitCures } from './timed-cures.ts';

const CYCLE_RESULTS = ['output.*', 'driver.*', 'joint.*', 'load.*', 'friction.*', 'drive.*'];

function notClosed(motion: Motion, entry: LinkageEntry): PartWarning[] {
  const { linkage } = motion.plan;
  const { cycle } = linkage;
  if (!linkage.driver || cycle % 360 !== 0 || !motion.complete || closes(motion)) return [];
  const links = quotedList(unclosedLinks(motion).map((link) => linkage.links[link].label));
  const closing = closingCycle(motion, dependsOnCycle(linkage) ? cycle : 360);
  const advice = closing ? cycleWarnings.closesAfter({ closing }) : cycleWarnings.neverCloses;
  const cures = closing ? lengthenCycle(entry, linkage, closing) : [];
  return [['cycle-not-closed', cycleWarnings.notClosed({ cycle, links, advice }), { cures, affects: CYCLE_RESULTS }]];
}

function nearSingular(
  { plan, chain }: Motion,
  { group, travel, angle }: ClosestApproach,
  language: Language,
): Warning[] {
  const { links, joints } = plan.groups[group];
  const about = {
    links: quotedList(links.map((link) => plan.linkage.links[link].label)),
    margin: significant(angle, 2),
    angle: axisValue(plan, travel),
  };
  const isOrdinaryDyad = isDyad(plan.groups[group]) && chain.groups[group].hasOwnScale;
  const text = !plan.driver
    ? timedTexts.nearSingular({ ...about, time: about.angle })
    : isOrdinaryDyad
      ? cycleWarnings.dyadNearSingular({ ...about, joint: quoted(joints[1].id) })
      : cycleWarnings.groupNearSingular(about);
  const subject = isOrdinaryDyad ? `joint.${joints[1].id}` : `link.${plan.linkage.links[links[0]].id}`;
  return warningsOf(subject, [['near-singular', text, { affects: PEAK_RESULTS }]], language);
}

/** A cycle that just fits between limit positions has no dead zone to report. */
function endsOnLimit(motion: Motion, entry: LinkageEntry): PartWarning[] {
  const { plan, complete } = motion;
  const ends = complete && motion.gaps.length === 0 ? [0, plan.linkage.cycle] : [];
  const travel = ends.find((end) => motion.limitAt(end, 0));
  const group = travel === undefined ? undefined : motion.limitAt(travel, 0)?.group;
  if (travel === undefined || group === undefined) return [];
  const links = quotedList(plan.groups[group].links.map((link) => plan.linkage.links[link].label));
  const at = axisValue(plan, travel);
  const text = plan.driver
    ? singularTexts.endsOnLimit({ links, angle: at })
    : timedTexts.onLimit({ links, when: timedTexts.instant({ time: at }) });
  const cures = plan.driver ? limitToReach(motion, entry) : limitCures(motion, entry, [{ group, travel }]);
  return [['near-singular', text, { cures, affects: PEAK_RESULTS }]];
}

/** The warnings about a linkage's motion over its cycle. */
export const motionWarnings = (
  motion: Motion,
  entry: LinkageEntry,
  approaches: readonly ClosestApproach[],
  language: Language,
): Warning[] => [
  ...warningsOf('driver', [...notClosed(motion, entry), ...endsOnLimit(motion, entry)], language),
  ...approaches.flatMap((approach) => (approach.angle < NEAR_SINGULAR ? nearSingular(motion, approach, language) : [])),
];

/** A warning for each group that friction brings close to jamming. */
export function jamWarnings(cycle: Cycle, language: Language): Warning[] {
  const { plan } = cycle.motion;
  return jamApproaches(cycle).flatMap(({ group, travel, angle }) => {
    if (!(angle < NEAR_SINGULAR)) return [];
    const links = plan.groups[group].links.map((link) => plan.linkage.links[link]);
    const names = quotedList(links.map(({ label }) => label));
    const [about, at] = [{ links: names, margin: significant(angle, 2) }, axisValue(plan, travel)];
    const text = plan.driver
      ? singularTexts.nearJam({ ...about, angle: at })
      : timedTexts.nearJam({ ...about, time: at });
    return warningsOf(`link.${links[0].id}`, [['near-jam', text, { affects: [...PEAK_RESULTS, 'drive.*'] }]], language);
  });
}
