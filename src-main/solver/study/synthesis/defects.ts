import { add, angleOf, cross, unitVector, distance, scaled, subtract } from '../../../../shared/basics/geometry.ts';
import type { Text } from '../../../../shared/basics/i18n/text.ts';
import { synthesisFaults } from '../../../../shared/basics/i18n/texts/synthesis.ts';
import type { FourBar } from './mechanism.ts';

/** Relative to the longest link. */
const CLEARANCE = 1e-7;

/** How the crank takes a four-bar through its three positions. */
export interface Passage {
  /** 1 for counter-clockwise, −1 for clockwise. */
  direction: number;
  /** The travel to each position, degrees. */
  travels: number[];
  /** 360 if the crank turns fully, or else the travel to the last position. */
  cycle: number;
}

const withinTurn = (degrees: number): number => degrees - 360 * Math.floor(degrees / 360);

const crankAngle = ({ O, A }: FourBar): number => angleOf(subtract(A, O));

const assembly = ({ A, B, C }: FourBar): number => Math.sign(cross(subtract(B, A), subtract(C, B)));

/**
 * The dyad closes while |AB − BC| < AC < AB + BC. Over an arc, AC is extreme at the ends or where the crank lies
 * along the frame.
 */
function canTravel(first: FourBar, direction: number, travel: number): boolean {
  const { O, A, B, C } = first;
  const [crank, coupler, rocker] = [distance(O, A), distance(A, B), distance(B, C)];
  const clearance = CLEARANCE * Math.max(crank, coupler, rocker);
  const towardsPivot = direction * (angleOf(subtract(C, O)) - crankAngle(first));
  return [0, travel, withinTurn(towardsPivot), withinTurn(towardsPivot + 180)]
    .filter((turned) => turned <= travel)
    .map((turned) => distance(add(O, scaled(unitVector(crankAngle(first) + direction * turned), crank)), C))
    .every((span) => span > Math.abs(coupler - rocker) + clearance && span < coupler + rocker - clearance);
}

function hasSoundLengths({ O, A, B, C }: FourBar): boolean {
  const lengths = [distance(O, A), distance(A, B), distance(B, C), distance(C, O)];
  return Math.min(...lengths) > 1e-6 * Math.max(...lengths);
}

/** The motion through three positions in order, in one of `directions`, or the defect that prevents it. */
export function passageThrough(
  positions: readonly FourBar[],
  directions: readonly number[],
): Passage | { defect: Text } {
  const [first] = positions;
  if (!hasSoundLengths(first)) return { defect: synthesisFaults.degenerate };
  const odd = positions.findIndex((one) =>
    positions.every((other) => other === one || assembly(other) !== assembly(one)),
  );
  if (odd >= 0) return { defect: synthesisFaults.branch({ number: odd + 1 }) };
  const travelsIn = (direction: number): number[] =>
    positions.map((position) => withinTurn(direction * (crankAngle(position) - crankAngle(first))));
  for (const direction of directions) {
    const travels = travelsIn(direction);
    if (travels[1] < travels[2] && canTravel(first, direction, travels[2])) {
      return { direction, travels, cycle: canTravel(first, direction, 360) ? 360 : travels[2] };
    }
  }
  const reached = [1, 2].every((i) =>
    [1, -1].some((direction) => canTravel(first, direction, travelsIn(direction)[i])),
  );
  return { defect: reached ? synthesisFaults.order : synthesisFaults.circuit };
}

/** The measure of a series at one of the passage's positions. */
export const atPosition = (series: string, { travels, cycle }: Passage, index: number): string =>
  `at(${series}, ${Math.min(travels[index], cycle).toFixed(11)})`;
