import { DEGREE } from '../../basics/geometry.ts';
import { quoted, quotedList } from '../../basics/i18n/text.ts';
import { driverFaults } from '../../basics/i18n/texts/drivers.ts';
import { LIMITS } from '../../basics/limits.ts';
import { significant } from '../../basics/numeric/rounding.ts';
import type { CoordinateEntry, DriverEntry } from '../schema/drivers.ts';
import { partLabel } from '../wording.ts';
import { isRotary, type Coordinate } from './coordinate.ts';
import type { Joint, Link, TimedDriver } from './linkage.ts';
import { profileOf } from './motion/profile.ts';
import { readMotion } from './motion/read-motion.ts';
import type { Reader } from './reader.ts';
import { findJoint, findLink, findPoint } from './references.ts';

const COORDINATE_KEYS = ['joint', 'link', 'point', 'direction', 'links', 'points'] as const;

function jointCoordinate(id: string, reader: Reader, joints: readonly Joint[]): Coordinate {
  const joint = findJoint(joints, id, reader);
  const found = joints[joint];
  const { first, second } = found;
  if (found.type === 'pin') return { type: 'angle', first, second, joint };
  if (found.type !== 'slider') reader.refuse(driverFaults.jointType, 'joint');
  const { point, onFirst, onSecond, angle } = found;
  return { type: 'slide', first, second, joint, point, onFirst, onSecond, angle };
}

export function readCoordinate(
  entry: CoordinateEntry,
  reader: Reader,
  links: readonly Link[],
  joints: readonly Joint[],
): Coordinate {
  const { joint, link, point, direction, links: ends, points } = entry;
  const keys = COORDINATE_KEYS.filter((key) => entry[key] !== undefined);
  if (joint !== undefined && keys.length === 1) return jointCoordinate(joint, reader, joints);
  if (ends && points && keys.length === 2) {
    const [first, second] = ends.map((id, i) => findLink(links, id, reader.at('links'), i));
    if (first === second) reader.refuse(driverFaults.sameLink, 'links');
    const [onFirst, onSecond] = [first, second].map((end, i) =>
      findPoint(links[end], points[i], reader.at('points'), i),
    );
    if (points[0] === points[1]) reader.refuse(driverFaults.samePoint, 'points');
    return { type: 'distance', first, second, points, onFirst, onSecond };
  }
  const isOfPoint = point !== undefined && direction !== undefined;
  if (link === undefined || keys.length !== (isOfPoint ? 3 : 1)) {
    reader.refuse(keys.length > 0 ? driverFaults.wrongKeys({ keys: quotedList(keys) }) : driverFaults.noCoordinate);
  }
  const second = findLink(links, link, reader, 'link');
  if (second === 0) reader.refuse(driverFaults.onFrame, 'link');
  if (!isOfPoint) return { type: 'angle', first: 0, second };
  const [onSecond, angle] = [findPoint(links[second], point, reader), reader.number('direction', direction)];
  return { type: 'slide', first: 0, second, point, onFirst: [0, 0], onSecond, angle };
}

export function readTimedDriver(
  entry: DriverEntry,
  reader: Reader,
  id: string,
  { links, joints, duration }: { links: readonly Link[]; joints: readonly Joint[]; duration: number },
): TimedDriver {
  const coordinate = readCoordinate(entry, reader, links, joints);
  const motion = readMotion(entry.motion, reader, isRotary(coordinate), duration);
  const start = profileOf(motion, duration).at(0)[0];
  if (coordinate.type === 'distance' && !(start > 0)) {
    reader.refuse(driverFaults.noLength({ driver: quoted(id), length: start }), 'motion');
  }
  if (motion.type === 'free' && entry.actuator) reader.refuse(driverFaults.freeActuator, 'actuator');
  const actuator = entry.actuator ? readCoordinate(entry.actuator, reader.at('actuator'), links, joints) : coordinate;
  const isSeparate = JSON.stringify(actuator) !== JSON.stringify(coordinate);
  return { id, label: partLabel(entry.label, id), coordinate, motion, actuator, isSeparate };
}

/**
 * The travel that stands for the whole duration, in degrees. The fastest driver then moves by about a radian, or by the
 * model's size, for each radian of travel, so that the solver's steps and tolerances mean what they do for a crank.
 */
export function cycleOf(drivers: readonly TimedDriver[], duration: number, size: number): number {
  const rates = drivers.map(({ coordinate, motion }) => {
    const [, velocity, acceleration] = profileOf(motion, duration).peaks;
    // A formula has no breaks that would show how quickly it oscillates.
    const frequency = motion.type === 'formula' && velocity > 0 ? acceleration / velocity : 0;
    return Math.max(isRotary(coordinate) ? velocity : velocity / size / DEGREE, frequency / DEGREE);
  });
  return Math.min(LIMITS.cycle, Math.max(360, significant(duration * Math.max(0, ...rates), 10)));
}
