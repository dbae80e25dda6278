import { angleOf, distance, subtract, type Vector } from '../../../../shared/basics/geometry.ts';
import type { Text } from '../../../../shared/basics/i18n/text.ts';
import { madeTexts } from '../../../../shared/basics/i18n/texts/synthesis.ts';
import type { Quantity } from '../../../../shared/basics/units/quantities.ts';
import type { RealPair } from '../../../../shared/project/schema/common.ts';
import type { JointEntry } from '../../../../shared/project/schema/joints.ts';
import type { ParameterEntry } from '../../../../shared/project/schema/parameters.ts';
import type { Project } from '../../../../shared/project/schema/project.ts';
import type { SynthesisResult } from '../../../../shared/results/studies.ts';

/** A requirement for a mechanism, with the measure that checks it. */
export interface Requirement {
  label: Text;
  quantity: Quantity;
  asked: number;
  measure: string;
}

/** A synthesised mechanism, as the sections of an ordinary project. */
export interface SynthesisedMechanism {
  sections: Pick<Project, 'parameters' | 'linkage'>;
  demands: Requirement[];
  /** The travels at which the mechanism is in the specified positions, degrees. */
  travels?: number[];
  sides?: SynthesisResult['sides'];
}

/** rad/s. */
const SPEED = 10;

/** Removes floating-point noise, relative to `size`, so that the file is readable. */
const tidy = (value: number, size = 1): number =>
  Number(value.toFixed(Math.min(100, Math.max(0, 11 - Math.floor(Math.log10(size)))))) + 0;

export const roughly = ([x, y]: Vector, size: number): RealPair => [tidy(x, size * 1e6), tidy(y, size * 1e6)];

export const lengthParameter = (value: number, label: Text, size = value): ParameterEntry => ({
  value: tidy(value, size),
  unit: 'm',
  label,
});

export const angleParameter = (value: number, label: Text): ParameterEntry => ({
  value: tidy(value),
  unit: '°',
  label,
});

export const speedParameter = (direction = 1): ParameterEntry => ({
  value: direction * SPEED,
  unit: 'rad/s',
  label: madeTexts.speed,
});

/** For the parameters whose names are English words. */
const SYMBOLS: Record<string, string> = {
  start: 'φ_0',
  cycle: 'φ_{max}',
  phase: 'ψ_0',
  guide: 'β',
  body: 'θ',
  offset: 'e',
  lever: 'l_3',
  rod: 'l_4',
};

export const withSymbols = (parameters: Project['parameters'] = {}): Project['parameters'] =>
  Object.fromEntries(
    Object.entries(parameters).map(([name, entry]) => [
      name,
      name in SYMBOLS && typeof entry === 'object' ? { ...entry, symbol: SYMBOLS[name] } : entry,
    ]),
  );

export const pin = (point: string, first: string, second: string): JointEntry => ({
  type: 'pin',
  links: [first, second],
  point,
});

/**
 * A four-bar at its start position. The crank turns about O, the rocker turns about C, and the coupler joins A to B.
 */
export interface FourBar {
  O: Vector;
  A: Vector;
  B: Vector;
  C: Vector;
}

export interface FourBarOptions {
  /** 1 for counter-clockwise, −1 for clockwise. */
  direction?: number;
  cycle?: number;
  /** A point to trace, in the coupler's axes, whose x axis runs from A to B. */
  traced?: Vector;
  /** Whether the pin of the crank, and of the rocker, lies on the negative side of the link's x axis. */
  reversed?: [crank: boolean, rocker: boolean];
}

export function fourBarSections(
  { O, A, B, C }: FourBar,
  options: FourBarOptions = {},
): SynthesisedMechanism['sections'] {
  const { direction, cycle = 360, traced, reversed = [false, false] } = options;
  const size = distance(O, C);
  const coordinates = (name: string, at: Vector): Record<string, ParameterEntry> => ({
    [`x${name}`]: lengthParameter(at[0], madeTexts.coordinate({ name, axis: 'x' }), size),
    [`y${name}`]: lengthParameter(at[1], madeTexts.coordinate({ name, axis: 'y' }), size),
  });
  const start = angleOf(reversed[0] ? subtract(O, A) : subtract(A, O));
  return {
    parameters: {
      l1: lengthParameter(distance(O, A), madeTexts.crankLength),
      l2: lengthParameter(distance(A, B), madeTexts.couplerLength),
      l3: lengthParameter(distance(C, B), madeTexts.rockerLength),
      ...coordinates('O', O),
      ...coordinates('C', C),
      ...(traced && coordinates('P', traced)),
      start: angleParameter(start, madeTexts.start),
      omega: speedParameter(direction),
    },
    linkage: {
      links: {
        frame: { points: { O: ['xO', 'yO'], C: ['xC', 'yC'] } },
        crank: { label: madeTexts.crank, points: { O: [0, 0], A: [reversed[0] ? '-l1' : 'l1', 0] } },
        coupler: { label: madeTexts.coupler, points: { A: [0, 0], B: ['l2', 0], ...(traced && { P: ['xP', 'yP'] }) } },
        rocker: { label: madeTexts.rocker, points: { C: [0, 0], B: [reversed[1] ? '-l3' : 'l3', 0] } },
      },
      joints: {
        O: pin('O', 'frame', 'crank'),
        A: pin('A', 'crank', 'coupler'),
        B: pin('B', 'coupler', 'rocker'),
        C: pin('C', 'frame', 'rocker'),
      },
      driver: { joint: 'O', speed: 'omega', start: 'start' },
      ...(cycle < 360 && { cycle: tidy(cycle) }),
      near: { B: roughly(B, size) },
      output: 'rocker',
    },
  };
}
