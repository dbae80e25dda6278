import {
  add,
  angleOf,
  cross,
  DEGREE,
  distance,
  subtract,
  toWorld,
  type Placement,
} from '../../../../shared/basics/geometry.ts';
import type { FourBar } from '../synthesis/mechanism.ts';
import { burmesterDyads, type Dyad } from './burmester.ts';
import { TURN, type UnitTarget } from './problem.ts';
import { placed, type Tracer, type Trial } from './tracer.ts';

/** Radians. A crank may turn back by this much between two points that coincide. */
const BACKLASH = 1e-6;
/** How many times dyads are sought for poses that leave a choice, and how many pairs of them are tried. */
const [DYAD_DRAWS, MAX_PAIRS] = [16, 400];

/** The four-bar with one of these positions at each of the target's points, unless it has a branch or an order defect. */
function fourBarThrough(tracer: Tracer, bars: readonly FourBar[], target: UnitTarget): Trial[] {
  const sides = bars.map(({ A, B, C }) => Math.sign(cross(subtract(C, A), subtract(B, A))));
  const [mirror] = sides;
  if (mirror === 0 || sides.some((side) => side !== mirror)) return [];
  const [{ O, A, B, C }] = bars;
  const shape = [distance(O, C), distance(A, B), distance(C, B)].map((length) => length / distance(O, A));
  const angles = bars.map((bar) => mirror * (angleOf(subtract(bar.A, O)) - angleOf(subtract(C, O))) * DEGREE);
  return [1, -1].flatMap((direction) => {
    let turned = 0;
    const travel = angles.map((angle, i) => {
      const step = direction * (angle - angles[Math.max(0, i - 1)]);
      return (turned += Math.max(0, step - TURN * Math.floor((step + BACKLASH) / TURN)));
    });
    if (!(turned <= TURN + BACKLASH)) return [];
    const positions = target.travel ?? travel;
    return placed(tracer, { shape, mirror, direction, phase: direction * angles[0] - positions[0], positions }, target);
  });
}

/** The other orders of a four-bar's three moving sides, as its first two. */
const PERMUTATIONS = [
  [0, 2],
  [1, 0],
  [1, 2],
  [2, 0],
  [2, 1],
];

/**
 * The four-bars that trace the same curve (Roberts–Chebyshev), each driven from either side. Adding the sides OA, AB and BC in
 * another order gives a cognate's shape, and the linear fit then finds its pivots and its traced point.
 */
export function cognatesOf(tracer: Tracer, trial: Trial, target: UnitTarget): Trial[] {
  const bars = trial.positions.map((position) => tracer.pointsAt(trial, position));
  return PERMUTATIONS.flatMap(([crank, coupler]) => {
    const permuted = bars.map(({ O, A, B, C }): FourBar => {
      const sides = [subtract(A, O), subtract(B, A), subtract(C, B)];
      const pin = add(O, sides[crank]);
      return { O, A: pin, B: add(pin, sides[coupler]), C };
    });
    return fourBarThrough(tracer, permuted, target);
  });
}

/** Four-bars made of two Burmester dyads. They pass up to five poses exactly, and more than five approximately. */
export function burmesterFourBars(tracer: Tracer, target: UnitTarget, random: () => number): Trial[] {
  const poses = target.points.map((origin, i): Placement => ({ origin, angle: (target.angle?.[i] ?? 0) / DEGREE }));
  const fivePoses = (): Placement[] =>
    poses
      .map((pose) => ({ pose, order: random() }))
      .sort((a, b) => a.order - b.order)
      .slice(0, 5)
      .map(({ pose }) => pose);
  const draws = poses.length === 5 ? 1 : DYAD_DRAWS;
  const dyads = Array.from({ length: draws }, () => burmesterDyads(fivePoses(), random)).flat();
  const pairs = dyads.flatMap((crank) =>
    dyads.filter((other) => other !== crank).map((rocker): Dyad[] => [crank, rocker]),
  );
  return pairs
    .filter(() => random() < MAX_PAIRS / pairs.length)
    .flatMap(([crank, rocker]) => {
      const [O, C] = [crank.pivot, rocker.pivot];
      const bars = poses.map((pose) => ({ O, A: toWorld(pose, crank.pin), B: toWorld(pose, rocker.pin), C }));
      return fourBarThrough(tracer, bars, target);
    });
}
