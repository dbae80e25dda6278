import { DEGREE, distance, dot, subtract, unitVector } from '../../../shared/basics/geometry.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import type { CoordinateEntry, MotionEntry } from '../../../shared/project/schema/drivers.ts';
import type { LinkageEntry } from '../../../shared/project/schema/linkage.ts';
import { DEGREES_PER_RPM, holdersOf, type DrawnInput } from './drawn.ts';
import { writtenAngle, type Layout } from './layout.ts';
import { Names } from './names.ts';
import type { WrittenJoints } from './write-joints.ts';

/** The most cycles of the slowest input that are analysed in order to end on a whole cycle of every input. */
const MOST_CYCLES = 12;

/** An input with the coordinate that it drives, and that coordinate's value in the drawn pose. */
export type PlacedInput = DrawnInput & { id: string; coordinate: CoordinateEntry; start: number };

type Placing = Pick<PlacedInput, 'id' | 'coordinate' | 'start'>;

function placeInput(layout: Layout, joints: WrittenJoints, input: DrawnInput): Placing | undefined {
  if (input.type === 'turn') {
    const { link, base, pivot } = input;
    const joint = joints.pinId(pivot, base, link);
    if (link === base || (!joint && base !== layout.drawn.frame)) return undefined;
    const start = writtenAngle(layout.angleOf(link) - layout.angleOf(base));
    return { id: 'motor', coordinate: joint ? { joint } : { link: layout.linkId(link) }, start };
  }
  if (input.type === 'slide') {
    const [joint, { track, point }] = [joints.sliderIds.get(input.guide), input.guide];
    if (!joint || track.shape !== 'line') return undefined;
    const start = layout.length(dot(unitVector(track.angle), subtract(point.at, track.through)));
    return { id: 'actuator', coordinate: { joint }, start };
  }
  const [p, q] = input.points;
  const [first, second] = input.points.map((point) => holdersOf(layout.drawn, point));
  if (first.length === 0 || second.length === 0 || first.some((link) => second.includes(link))) return undefined;
  const coordinate: CoordinateEntry = {
    links: [layout.linkId(first[0]), layout.linkId(second[0])],
    points: [layout.pointId(p), layout.pointId(q)],
  };
  return { id: 'cylinder', coordinate, start: layout.length(distance(p.at, q.at)) };
}

/** Those of the inputs that have something to move. */
export function placeInputs(layout: Layout, joints: WrittenJoints, inputs: readonly DrawnInput[]): PlacedInput[] {
  const names = new Names();
  return inputs.flatMap((input) => {
    const placing = placeInput(layout, joints, input);
    return placing ? { ...input, ...placing, id: names.from(placing.id) } : [];
  });
}

/** A round number of revolutions a minute stays readable. */
function writtenSpeed({ type, speed }: PlacedInput): number | string {
  if (type !== 'turn' || speed === 0) return significant(speed);
  const rpm = significant(speed / DEGREES_PER_RPM);
  return /e/.test(String(rpm)) ? significant(speed * DEGREE) : `${rpm}*pi/30`;
}

function motionOf(input: PlacedInput): MotionEntry {
  const { start, moves } = input;
  if (!moves) return { type: 'speed', start, speed: writtenSpeed(input) };
  const segments = moves.map(({ duration, move, law }) => ({
    duration: significant(duration),
    move: significant(move),
    law,
  }));
  return { type: 'segments', start, segments, repeat: true };
}

function periodsOf({ type, speed, moves }: PlacedInput): number[] {
  if (moves) return [moves.reduce((sum, { duration }) => sum + significant(duration), 0)];
  return type === 'turn' && speed !== 0 ? [360 / Math.abs(speed)] : [];
}

/** The shortest time that holds whole cycles of all the inputs; undefined if it is too long. */
export function commonCycle(inputs: readonly PlacedInput[]): number | undefined {
  const periods = inputs.flatMap(periodsOf);
  if (periods.length === 0) return 1;
  const longest = Math.max(...periods);
  const isWhole = (time: number): boolean =>
    periods.every((period) => Math.abs(time / period - Math.round(time / period)) < 1e-6);
  return Array.from({ length: MOST_CYCLES }, (_, i) => (i + 1) * longest).find(isWhole);
}

const durationOf = (inputs: readonly PlacedInput[]): number =>
  significant(commonCycle(inputs) ?? Math.max(...inputs.flatMap(periodsOf)), 15);

type DriverKeys = Pick<LinkageEntry, 'driver' | 'drivers' | 'duration'>;

export function timedDrivers(inputs: readonly PlacedInput[], duration = durationOf(inputs)): DriverKeys {
  const drivers = inputs.map((input) => [input.id, { ...input.coordinate, motion: motionOf(input) }]);
  return { drivers: Object.fromEntries(drivers), duration };
}

/** One crank on the frame at constant speed becomes `driver`, and anything else `drivers`. */
export function writeDrivers(layout: Layout, inputs: readonly PlacedInput[]): DriverKeys {
  if (inputs.length === 0) return {};
  const [input] = inputs;
  const { joint } = input.coordinate;
  const isCrank = input.type === 'turn' && input.base === layout.drawn.frame && input.speed !== 0 && !input.moves;
  if (inputs.length > 1 || !isCrank || !joint) return timedDrivers(inputs);
  return { driver: { joint, speed: writtenSpeed(input), start: input.start } };
}
