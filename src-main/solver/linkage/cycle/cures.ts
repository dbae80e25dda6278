import { DEGREE, wrapDegrees } from '../../../../shared/basics/geometry.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { crankCoordinate, MOTOR, thereAndBack } from '../../../../shared/edit/motions.ts';
import { Anchor } from '../../../../shared/kinematics/body.ts';
import { movingPoints, type Linkage } from '../../../../shared/project/model/linkage.ts';
import type { Real } from '../../../../shared/project/schema/common.ts';
import type { LinkageEntry } from '../../../../shared/project/schema/linkage.ts';
import type { Cure } from '../../../../shared/results/results.ts';
import { cureTexts } from '../../../texts/solver.ts';
import { timedCureTexts } from '../../../texts/timed-cures.ts';
import { findEdge } from '../../../../shared/basics/numeric/roots.ts';
import { rough } from '../flip.ts';
import type { Limit } from '../motion/continuation.ts';
import type { Motion } from '../motion/motion.ts';

type Change = Cure['changes'][number];

/** Degrees: the transmission angle at which a rocking input's range is ended, where the forces are still moderate. */
const END_ANGLE = 5;
/** A range is shortened at each end by no more than this fraction of it. */
const MOST_INSET = 0.25;

/** Whether a load is tied to the cycle's length, by a table against travel or by its count of strokes. */
export const dependsOnCycle = ({ loads }: Linkage): boolean =>
  loads.some((load) => {
    if (load.type === 'stroke') return load.strokes.length > 2;
    if (load.type === 'thread') return typeof load.fellMovement === 'object';
    return 'magnitude' in load && typeof load.magnitude === 'object';
  });

/** Makes the cycle a multiple of itself, and repeats each table against travel to fill it. */
export function lengthenCycle(entry: LinkageEntry, { cycle, loads }: Linkage, longer: number): Cure[] {
  const shifts = Array.from({ length: Math.round(longer / cycle) }, (_, i) => i * cycle);
  const shifted = (travel: Real, shift: number): Real =>
    typeof travel === 'number' ? travel + shift : shift === 0 ? travel : `(${travel}) + ${shift}`;
  const changes: Change[] = [{ path: ['linkage', 'cycle'], value: longer }];
  for (const [id, load] of Object.entries(entry.loads ?? {})) {
    const key = load.type === 'thread' ? 'fellMovement' : 'magnitude';
    const table = load.type === 'thread' ? load.fellMovement : 'magnitude' in load ? load.magnitude : undefined;
    if (typeof table !== 'object') continue;
    if ('time' in table) return [];
    const read = loads.find((other) => other.id === id);
    const rows = read?.type === 'thread' ? read.fellMovement : read && 'magnitude' in read ? read.magnitude : undefined;
    // A table that runs past the cycle's end was not written to be repeated.
    if (typeof rows !== 'object' || rows.at[rows.at.length - 1] > cycle) return [];
    const travel = shifts.flatMap((shift) => table.travel.map((at) => shifted(at, shift)));
    changes.push({ path: ['linkage', 'loads', id, key], value: { travel, value: shifts.flatMap(() => table.value) } });
  }
  return [{ label: cureTexts.lengthenCycle({ cycle: longer }), changes }];
}

/** The travel, a little inside a limit position, at which the group that stops there has `END_ANGLE`. */
function insideLimit(motion: Motion, { travel, group = 0 }: Limit, towards: number): number {
  const isRegular = (at: number): boolean =>
    motion.moveTo(at) && motion.chain.groups[group].regularity() > Math.sin(END_ANGLE * DEGREE);
  return findEdge(isRegular, travel + MOST_INSET * (towards - travel), travel, 1e-3);
}

/** Hints that assemble the linkage as it now stands. */
function presentHints({ plan: { linkage }, bodies }: Motion): Change[] {
  const near = movingPoints(linkage).map(({ name, link, at }) => {
    const { x, y } = new Anchor(bodies[link], at).locate();
    return [name, [rough(x, linkage.size), rough(y, linkage.size)]];
  });
  const angles = linkage.links
    .map(({ id }, link) => [id, rough(Math.atan2(bodies[link].sin, bodies[link].cos) / DEGREE, 100)])
    .slice(1);
  return [
    { path: ['linkage', 'near'], value: Object.fromEntries(near) },
    { path: ['linkage', 'nearAngles'], value: Object.fromEntries(angles) },
  ];
}

/** The range between a rocking input's limit positions, in round angles. It leaves the linkage at the range's start. */
function rockingRange(
  motion: Motion,
  keepsStart: boolean,
): { from: number; cycle: number; hints: Change[] } | undefined {
  const { ahead, behind, plan } = motion;
  const { driver, direction } = plan;
  if (!driver || !Number.isFinite(ahead.travel - behind.travel)) return undefined;
  const [first, last] = [insideLimit(motion, behind, ahead.travel), insideLimit(motion, ahead, behind.travel)];
  const startsAt = keepsStart ? 0 : first;
  const perDegree = last - startsAt > 20 ? 1 : last - startsAt > 2 ? 10 : 1000;
  const angle = (direction * Math.ceil(direction * (driver.start + direction * startsAt) * perDegree)) / perDegree;
  const start = startsAt === 0 ? driver.start : angle;
  const cycle = Math.floor((last - direction * (start - driver.start)) * perDegree) / perDegree;
  if (!(cycle > 0) || !motion.moveTo(direction * (start - driver.start))) return undefined;
  if (startsAt === 0) return { from: start, cycle, hints: [] };
  return { from: Number(wrapDegrees(start).toFixed(3)), cycle, hints: presentHints(motion) };
}

/** Whether a load is written in degrees of a crank's travel, which have no meaning in a motion that reverses. */
export const usesTravel = ({ loads = {} }: LinkageEntry): boolean =>
  Object.values(loads).some((load) => {
    if (load.type === 'stroke') return load.strokes.length > 2;
    const table = load.type === 'thread' ? load.fellMovement : 'magnitude' in load ? load.magnitude : undefined;
    return typeof table === 'object' && ('travel' in table || ('phase' in load && load.phase !== 0));
  });

/** The phases of loads that do not use the travel have no effect, but only a crank may have them. */
export const phasesRemoved = ({ loads = {} }: LinkageEntry): Change[] =>
  Object.entries(loads).flatMap(([id, load]) => ('phase' in load ? [{ path: ['linkage', 'loads', id, 'phase'] }] : []));

/**
 * For an input that cannot turn fully: a there-and-back motion between its limit positions, or one pass over that
 * range at constant speed. Both keep the assembly.
 */
export function limitToReach(motion: Motion, entry: LinkageEntry): Cure[] {
  const { driver, direction, linkage } = motion.plan;
  // Moving the start would shift a table against travel, so then only the end moves.
  const range = rockingRange(motion, dependsOnCycle(linkage));
  if (!driver || !range) return [];
  const { from, cycle, hints } = range;
  const ends = { from, to: significant(from + direction * cycle) };
  const moved = hints.length > 0 ? [{ path: ['linkage', 'driver', 'start'], value: from }, ...hints] : [];
  const onePass = {
    label: cureTexts.limitToReach(ends),
    changes: [{ path: ['linkage', 'cycle'], value: cycle }, ...moved],
  };
  if (dependsOnCycle(linkage)) return [onePass];
  // A cycloidal move peaks at twice its mean speed, so with this duration it peaks at the crank's.
  const duration = 2 * significant((2 * cycle * DEGREE) / Math.abs(driver.speed), 2);
  const motor = { ...crankCoordinate(linkage, driver.joint), motion: thereAndBack(from, direction * cycle, duration) };
  const changes = [
    { path: ['linkage', 'driver'] },
    { path: ['linkage', 'cycle'] },
    { path: ['linkage', 'drivers'], value: { [MOTOR]: motor } },
    { path: ['linkage', 'duration'], value: duration },
    ...phasesRemoved(entry),
    ...hints,
  ];
  return [{ label: timedCureTexts.thereAndBack(ends), changes }, onePass];
}
