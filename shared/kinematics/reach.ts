import type { Placement } from '../basics/geometry.ts';
import { isRotary, type Coordinate } from '../project/model/coordinate.ts';
import type { Linkage } from '../project/model/linkage.ts';
import { profileOf } from '../project/model/motion/profile.ts';
import { ClosureEquations } from './closure.ts';
import { coordinateConstraint } from './coordinates.ts';
import { bodiesAt, jointConstraints, LONGEST_STEP } from './placing.ts';

/* Rough answers for the editor, which needs them at once and for unfinished linkages too. The solver's are exact. */

const STEPS_IN_REACH = 24;
const STEPS_IN_DURATION = 60;
/** In model sizes. */
const CLOSED = 1e-7;

/** A coordinate's value in a pose, in degrees or metres. An angle is within half a turn of `near`. */
export function coordinateValue(coordinate: Coordinate, placements: readonly Placement[], near = 0): number {
  const constraint = coordinateConstraint(coordinate, bodiesAt(placements), 1);
  constraint.target.position = near;
  return constraint.measure();
}

/** Where each of the `drivers` is at a time. */
export const positionsAt = ({ drivers, duration = 1 }: Linkage, time: number): number[] =>
  drivers.map(({ motion }) => profileOf(motion, duration).at(time)[0]);

/** A coordinate that has to stay between two values. */
export interface TravelLimit {
  coordinate: Coordinate;
  min: number;
  max: number;
}

/** The strokes of the gas springs that are within them in this pose. */
export function strokeLimits({ loads }: Linkage, placements: readonly Placement[]): TravelLimit[] {
  return loads.flatMap((load) => {
    if (load.type !== 'spring' || !load.gas) return [];
    const { from, link, point, at } = load;
    const ends = { first: from.link, second: link, onFirst: from.at, onSecond: at };
    const coordinate: Coordinate = { type: 'distance', points: [from.point, point], ...ends };
    const [min, max, length] = [load.length - load.gas.stroke, load.length, coordinateValue(coordinate, placements)];
    return length >= min && length <= max ? [{ coordinate, min, max }] : [];
  });
}

/** Gives a function that moves the links on to new values of the coordinates, and tells whether they got there. */
function mover(
  linkage: Linkage,
  placements: readonly Placement[],
  coordinates: readonly Coordinate[],
  limits: readonly TravelLimit[] = [],
): (positions: readonly number[]) => boolean {
  const bodies = bodiesAt(placements);
  const rows = coordinates.map((coordinate) => coordinateConstraint(coordinate, bodies, linkage.size));
  const closure = new ClosureEquations([...jointConstraints(linkage, bodies), ...rows], bodies.slice(1), linkage.size);
  const gauges = limits.map(({ coordinate }) => coordinateConstraint(coordinate, bodies, 1));
  const isWithin = ({ min, max }: TravelLimit, i: number): boolean =>
    gauges[i].measure() >= min && gauges[i].measure() <= max;
  return (positions) => {
    rows.forEach(({ target }, i) => (target.position = positions[i]));
    return closure.close({ longestStep: LONGEST_STEP }) < CLOSED && limits.every(isWithin);
  };
}

/** How much of a signed move a coordinate can make from a pose, while the `held` coordinates keep their values. */
export function reachableMove(
  linkage: Linkage,
  placements: readonly Placement[],
  coordinate: Coordinate,
  move: number,
  held: readonly Coordinate[],
  limits?: readonly TravelLimit[],
): number {
  const all = [coordinate, ...held];
  const [start, ...others] = all.map((each) => coordinateValue(each, placements));
  const moveTo = mover(linkage, placements, all, limits);
  let steps = 0;
  while (steps < STEPS_IN_REACH && moveTo([start + (move * (steps + 1)) / STEPS_IN_REACH, ...others])) steps++;
  return (move * steps) / STEPS_IN_REACH;
}

/** Whether the linkage, from its pose at the start, can follow its `drivers` over the whole duration. */
export function followsDrivers(linkage: Linkage, placements: readonly Placement[]): boolean {
  const { drivers, duration = 1 } = linkage;
  const coordinates = drivers.map(({ coordinate }) => coordinate);
  const moveTo = mover(linkage, placements, coordinates);
  for (let step = 0; step <= STEPS_IN_DURATION; step++) {
    if (!moveTo(positionsAt(linkage, (duration * step) / STEPS_IN_DURATION))) return false;
  }
  return true;
}

/** Whether a pose has each of the `drivers` at its start. */
export function isAtStart(linkage: Linkage, placements: readonly Placement[]): boolean {
  return positionsAt(linkage, 0).every((start, i) => {
    const { coordinate } = linkage.drivers[i];
    const unit = isRotary(coordinate) ? 60 : linkage.size;
    return Math.abs(coordinateValue(coordinate, placements, start) - start) < 10 * CLOSED * unit;
  });
}
