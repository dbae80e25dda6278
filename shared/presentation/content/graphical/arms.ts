import {
  add,
  angleOf,
  cross,
  distance,
  dot,
  perpendicular,
  scaled,
  subtract,
  unitVector,
  type Vector,
} from '../../../basics/geometry.ts';
import { merged, type Sketch } from '../../drawing/labels.ts';
import { arrow, between, line } from '../../drawing/marks.ts';

/** A force's arm on paper, mm. */
export interface DrawnArm {
  id: string;
  /** It goes unnamed without one. */
  text?: string;
  /** The centre of moments, the force's point, and the foot of the perpendicular on its line of action. */
  about: Vector;
  at: Vector;
  foot: Vector;
}

export type Segment = readonly [Vector, Vector];

/** Dimension lines stand at least this far from the parallel lines beside them, mm. */
const SPACING = 6.5;

/** An arm shorter than this has no room for arrowheads, mm. */
const SHORTEST_HEADED = 5;

function runsAlong([from, to]: Segment, other: Segment): boolean {
  const direction = unitVector(angleOf(subtract(to, from)));
  const ends = other.map((end) => subtract(end, from));
  const [start, end] = ends.map((one) => dot(direction, one)).sort((a, b) => a - b);
  const shared = Math.min(end, distance(from, to)) - Math.max(start, 0);
  const [first, second] = ends.map((one) => cross(direction, one));
  const isParallel = Math.abs(second - first) < 0.25 * (end - start);
  // Where the two run side by side, the other lies this far off at their middle.
  const middle = (Math.min(end, distance(from, to)) + Math.max(start, 0)) / 2;
  const share = (middle - dot(direction, ends[0])) / dot(direction, subtract(ends[1], ends[0]));
  return shared > 0.5 && isParallel && Math.abs(first + share * (second - first)) < SPACING - 0.01;
}

/**
 * Each arm as a dimension between the centre of moments and the force's line of action. One that would lie along one of
 * `lines`, or along another arm, is moved aside on extension lines, the shorter arms staying nearer.
 */
export function sketchArms(arms: readonly DrawnArm[], lines: readonly Segment[]): Sketch {
  const taken = [...lines];
  const pen = { layer: 'construction', weight: 'thin', tone: 'muted' } as const;
  const sorted = arms.toSorted((a, b) => distance(a.about, a.foot) - distance(b.about, b.foot));
  return merged(
    sorted.map(({ id, text, about, at, foot }): Sketch => {
      const across = perpendicular(unitVector(angleOf(subtract(foot, about))));
      const shifted = (offset: number): Segment => [
        add(about, scaled(across, offset)),
        add(foot, scaled(across, offset)),
      ];
      let offset = 0;
      // The offsets tried are 0, 1, −1, 2, −2 and so on, in steps of the spacing.
      while (taken.some((other) => runsAlong(shifted(offset), other))) offset = offset > 0 ? -offset : SPACING - offset;
      const [from, to] = shifted(offset);
      taken.push([from, to]);
      const heads =
        distance(from, to) < SHORTEST_HEADED
          ? []
          : [from, to].flatMap((end) => arrow(between(from, to), end, pen).slice(1));
      const side = offset === 0 ? across : scaled(across, offset);
      return {
        shapes: [
          line([at, to], { ...pen, dash: 'dashed' }),
          ...(offset === 0 ? [] : [line([about, from], pen)]),
          line([from, to], { ...pen, id }),
          ...heads,
        ],
        tags: text ? [{ text, near: between(from, to), toward: side, gap: 0.6, layer: 'text', size: 2.8 }] : [],
      };
    }),
  );
}
