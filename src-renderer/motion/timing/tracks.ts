import type { Scope } from '../../../shared/basics/expression/evaluate.ts';
import { attempt, type Fault } from '../../../shared/basics/fault.ts';
import { DEGREE } from '../../../shared/basics/geometry.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { isRotaryEntry } from '../../../shared/project/form.ts';
import { profileOf, type MotionProfile } from '../../../shared/project/model/motion/profile.ts';
import { readMotion } from '../../../shared/project/model/motion/read-motion.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import type { MotionEntry } from '../../../shared/project/schema/drivers.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { partLabel } from '../../../shared/project/wording.ts';
import { waypointsOf, type Waypoint } from '../../edit/waypoints.ts';
import { timingTexts } from '../../texts/timing.ts';

/** One driver's motion as the timing diagram shows it. It needs nothing of the linkage but the kind of coordinate. */
export interface Track {
  id: string;
  label: Text;
  rotary: boolean;
  entry: MotionEntry;
  /** Over the duration, and some way beyond it if the motion is longer. It is absent if the motion cannot be read. */
  profile?: MotionProfile;
  waypoints: Waypoint[];
  faults: readonly Fault[];
}

/** A motion that is longer than the duration is shown up to this multiple of it. */
const LONGEST_SHOWN = 1.5;

/** The position, the velocity or the acceleration. `factor` turns a profile's value into the quantity's stored unit. */
export interface MotionRate {
  label: Text;
  quantity: Quantity;
  factor: number;
}

export const ratesOf = (rotary: boolean): MotionRate[] => [
  { label: timingTexts.position, quantity: rotary ? 'angle' : 'length', factor: 1 },
  { label: timingTexts.velocity, quantity: rotary ? 'angularVelocity' : 'velocity', factor: rotary ? DEGREE : 1 },
  {
    label: timingTexts.acceleration,
    quantity: rotary ? 'angularAcceleration' : 'acceleration',
    factor: rotary ? DEGREE : 1,
  },
];

export function tracksOf(project: Project, scope: Scope, duration: number): Track[] {
  return Object.entries(project.linkage?.drivers ?? {}).map(([id, driver]) => {
    const [entry, rotary] = [driver.motion, isRotaryEntry(project, driver)];
    const track = { id, label: partLabel(driver.label, id), rotary, entry };
    const read = attempt(() => {
      const motion = readMotion(entry, new Reader(scope, ['linkage', 'drivers', id]), rotary, duration);
      const waypoints = waypointsOf(entry, scope);
      const end = Math.min(waypoints.at(-1)?.time ?? 0, LONGEST_SHOWN * duration);
      return { waypoints, profile: profileOf(motion, end > duration * (1 + 1e-9) ? end : duration) };
    });
    return read.ok ? { ...track, ...read.value, faults: [] } : { ...track, waypoints: [], faults: read.faults };
  });
}
