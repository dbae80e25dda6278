import { quoted, quotedList, type Language } from '../../../../shared/basics/i18n/text.ts';
import type { LinkageEntry } from '../../../../shared/project/schema/linkage.ts';
import type { Warning } from '../../../../shared/results/results.ts';
import { cycleWarnings } from '../../../texts/solver.ts';
import { warningsOf, type PartWarning } from '../../part-warnings.ts';
import type { Motion } from '../motion/motion.ts';
import { closes, closingCycle, unclosedLinks } from './closing.ts';
import { dependsOnCycle, lengthenCycle } from './cures.ts';
import type { ClosestApproach } from './singularity.ts';

/** Degrees. */
const NEAR_SINGULAR = 3;

/** The results that a singular position makes sensitive to the smallest error in a length. */
export const PEAK_RESULTS = [
  '*.peakForce',
  '*.peakMoment',
  'driver.peakTorque',
  'driver.rmsTorque',
  'drive.flywheel*',
  'friction.*',
  '*.frictionWork',
];
const CYCLE_RESULTS = ['output.*', 'driver.*', 'joint.*', 'load.*', 'friction.*', 'drive.*'];

function notClosed(motion: Motion, entry: LinkageEntry): PartWarning[] {
  const { linkage } = motion.plan;
  const { cycle } = linkage;
  if (cycle % 360 !== 0 || !motion.complete || closes(motion)) return [];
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
    margin: Number(angle.toPrecision(2)),
    angle: Number((plan.driver.start + plan.direction * travel).toFixed(2)) + 0,
  };
  const isOrdinaryDyad = links.length === 2 && chain.groups[group].hasOwnScale;
  const text = isOrdinaryDyad
    ? cycleWarnings.dyadNearSingular({ ...about, joint: quoted(joints[1].id) })
    : cycleWarnings.groupNearSingular(about);
  const subject = isOrdinaryDyad ? `joint.${joints[1].id}` : `link.${plan.linkage.links[links[0]].id}`;
  return warningsOf(subject, [['near-singular', text, { affects: PEAK_RESULTS }]], language);
}

/** The warnings about a linkage's motion over its cycle. */
export const motionWarnings = (
  motion: Motion,
  entry: LinkageEntry,
  approaches: readonly ClosestApproach[],
  language: Language,
): Warning[] => [
  ...warningsOf('driver', notClosed(motion, entry), language),
  ...approaches.flatMap((approach) => (approach.angle < NEAR_SINGULAR ? nearSingular(motion, approach, language) : [])),
];
