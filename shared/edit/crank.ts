import { attempt, refuse } from '../basics/fault.ts';
import { DEGREE } from '../basics/geometry.ts';
import { quoted } from '../basics/i18n/text.ts';
import { significant } from '../basics/numeric/rounding.ts';
import { linkageOf } from './draft.ts';
import { withResultsRenamed } from './driver-results.ts';
import { crankCoordinate, MOTOR, negated, operand } from './motions.ts';
import { removeAt, setAt } from './values.ts';
import { checkModelUnits } from '../project/model/check-units.ts';
import { groundPivot, travelSpeed } from '../project/model/linkage.ts';
import { loadClock } from '../project/model/read-load.ts';
import type { Real } from '../project/schema/common.ts';
import type { LinkageEntry } from '../project/schema/linkage.ts';
import type { Project } from '../project/schema/project.ts';
import { conversionTexts } from '../basics/i18n/texts/drivers.ts';
import { withWheelsKept } from './gear-phases.ts';

/* Conversion between a single crank, `driver`, and the same motion written as `drivers`. */

type Inputs = Pick<LinkageEntry, 'driver' | 'cycle' | 'drivers' | 'duration'>;

const INPUT_KEYS = ['driver', 'cycle', 'drivers', 'duration'] as const;

export const withInputs = (project: Project, inputs: Inputs): Project =>
  INPUT_KEYS.reduce((changed, key) => setAt(changed, ['linkage', key], inputs[key]), project);

const durationOf = (cycle: Real, speed: Real): string =>
  `${cycle === 360 ? '2*pi' : `${operand(cycle)}*pi/180`}/abs(${speed})`;

/** Writes a single crank as one of `drivers`. Its motion and its loads are the same. */
export function toTimed(project: Project): Project {
  const { driver: entry, cycle = 360 } = project.linkage ?? {};
  const linkage = linkageOf(project);
  if (!entry || !linkage.driver) return project;
  const motion = { type: 'speed', start: entry.start ?? 0, speed: entry.speed } as const;
  const drivers = { [MOTOR]: { ...crankCoordinate(linkage, linkage.driver.joint), motion } };
  const lasting = (duration: Real): Project =>
    withResultsRenamed(project, withInputs(withWheelsKept(project, linkage, 'drivers'), { drivers, duration }));
  // The duration follows the parameters, unless the units that are written in them do not allow that.
  const following =
    [cycle, entry.speed].some((real) => typeof real === 'string') && lasting(durationOf(cycle, entry.speed));
  if (following && attempt(() => checkModelUnits(following)).ok) return following;
  return lasting(significant((linkage.cycle * DEGREE) / Math.abs(linkage.driver.speed)));
}

/** The reverse of `toTimed`. It is refused, with the reason, for drivers that a single crank cannot stand for. */
export function toCrank(project: Project): Project {
  const linkage = linkageOf(project);
  const entries = Object.values(project.linkage?.drivers ?? {});
  if (entries.length === 0) return project;
  if (entries.length > 1) refuse(conversionTexts.several({ count: entries.length }));
  const [{ coordinate, motion, isSeparate }, { motion: written }] = [linkage.drivers[0], entries[0]];
  const { first, second, type } = coordinate;
  const pivot = type === 'angle' && first * second === 0 ? groundPivot(linkage, first + second) : undefined;
  if (!pivot) refuse(conversionTexts.notOnFrame);
  if (isSeparate) refuse(conversionTexts.separateActuator);
  if (motion.type !== 'speed' || written.type !== 'speed' || motion.speed === 0) refuse(conversionTexts.notConstant);
  const [start, speed] = [written.start ?? 0, written.speed].map((real) => (first === 0 ? real : negated(real)));
  const turned = significant(Math.abs(motion.speed) * (linkage.duration ?? 0), 10);
  const [, named] = /^([\p{L}_][\p{L}\p{N}_]*)\*pi\/180\//u.exec(String(project.linkage?.duration)) ?? [];
  const cycle = named && durationOf(named, speed) === project.linkage?.duration ? named : turned;
  const crank = withInputs(project, {
    driver: { joint: pivot.id, speed, start },
    cycle: cycle === 360 ? undefined : cycle,
  });
  return withResultsRenamed(project, withWheelsKept(crank, linkageOf(crank), 'driver'));
}

/**
 * Rewrites the loads' tables against travel, and their phases, as tables against time that act at the same moments.
 * They need that before the linkage stops being one crank at constant speed.
 */
export function withLoadsAgainstTime(project: Project): Project {
  const entries = Object.entries(project.linkage?.loads ?? {});
  // Without these keys, a table is read with the values that the file has.
  const unscaled = entries
    .flatMap(([id]) => ['scale', 'bore'].map((key) => ['linkage', 'loads', id, key]))
    .reduce(removeAt, project);
  const linkage = linkageOf(unscaled);
  if (travelSpeed(linkage) === 0) return project;
  const { perSecond } = loadClock(linkage);
  return entries.reduce((changed, [id, entry], i) => {
    const [load, path] = [linkage.loads[i], ['linkage', 'loads', id]];
    if (load.type === 'stroke' && load.phase !== 0 && load.strokes.length > 2) {
      refuse(conversionTexts.strokePhase({ load: quoted(id) }));
    }
    const phased = 'phase' in entry && entry.phase !== 0;
    const unphased = phased ? removeAt(changed, [...path, 'phase']) : changed;
    const written = entry.type === 'thread' ? entry.fellMovement : 'magnitude' in entry ? entry.magnitude : undefined;
    const table = load.type === 'thread' ? load.fellMovement : 'magnitude' in load ? load.magnitude : undefined;
    if (typeof written !== 'object' || typeof table !== 'object' || ('time' in written && !phased)) return unphased;
    return setAt(unphased, [...path, entry.type === 'thread' ? 'fellMovement' : 'magnitude'], {
      time: table.at.map((travel) => significant(travel / perSecond)),
      value: phased ? table.value.map((value) => significant(value)) : written.value,
    });
  }, project);
}
