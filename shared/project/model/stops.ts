import { driverFaults } from '../../basics/i18n/texts/drivers.ts';
import type { StopEntry } from '../schema/drivers.ts';
import { partLabel } from '../wording.ts';
import type { Coordinate } from './coordinate.ts';
import type { Joint, Link, Linkage, Stop } from './linkage.ts';
import { profileOf } from './motion/profile.ts';
import { readCoordinate } from './read-drivers.ts';
import type { Reader } from './reader.ts';

export function readStop(
  entry: StopEntry,
  reader: Reader,
  id: string,
  links: readonly Link[],
  joints: readonly Joint[],
): Stop {
  const coordinate = readCoordinate(entry, reader, links, joints);
  const [min, max] = (['min', 'max'] as const).map((key) => {
    const written = entry[key];
    return written === undefined ? undefined : reader.number(key, written);
  });
  if (min === undefined && max === undefined) reader.refuse(driverFaults.noLimits);
  if (min !== undefined && max !== undefined && max <= min) reader.refuse(driverFaults.limitsOrder, 'max');
  const restitution = reader.between('restitution', entry.restitution ?? 0, 0, 1);
  return { id, label: partLabel(entry.label, id), coordinate, min, max, restitution };
}

/**
 * The value within half a turn of which a stop's angle starts: that of a driver on the same two links, or else the middle of
 * the stop's range.
 */
export function startOfStop({ coordinate, min, max }: Stop, { drivers, duration = 1 }: Linkage): number {
  const isSame = ({ type, first, second }: Coordinate): boolean =>
    type === coordinate.type && first === coordinate.first && second === coordinate.second;
  const driver = drivers.find((each) => isSame(each.coordinate));
  if (driver) return profileOf(driver.motion, duration).at(0)[0];
  if (min === undefined) return Math.min(0, (max ?? 0) - 90);
  return max === undefined ? Math.max(0, min + 90) : (min + max) / 2;
}
