import { add, norm, scaled, type Vector } from '../../../basics/geometry.ts';
import type { Language } from '../../../basics/i18n/text.ts';
import { own } from '../../../basics/names.ts';
import { Anchor, Body } from '../../../kinematics/body.ts';
import { reactionBasisOf } from '../../../kinematics/joints/kinds.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import { movingPoints, type Joint, type Linkage } from '../../../project/model/linkage.ts';
import { isFailure, type Problem, type Results, type Series } from '../../../results/results.ts';
import { existing, peak, usualPeak } from '../../../results/statistics.ts';
import { jointSymbol } from '../../../results/symbols.ts';
import { sampleCount } from '../../../results/timeline.ts';
import { daggered } from '../../content/stiffness.ts';
import { merged, type Sketch } from '../labels.ts';
import { arrow, type Pen } from '../marks.ts';
import type { Part, Shape, Tone } from '../shapes.ts';
import { posesOf, vectorsOf } from './pose.ts';

export const VECTOR_KINDS = ['velocity', 'acceleration', 'force'] as const;
export type VectorKind = (typeof VECTOR_KINDS)[number];

export const VECTOR_LOOKS: Record<VectorKind, { field: string; symbol: string; tone: Tone }> = {
  velocity: { field: 'v', symbol: 'v', tone: 2 },
  acceleration: { field: 'a', symbol: 'a', tone: 3 },
  force: { field: 'f', symbol: 'R', tone: 1 },
};

/** Where a joint's reaction acts, in the world. */
export function jointPlace(linkage: Linkage, pose: Pose, joint: Joint): Vector | undefined {
  const { point, guide, aim } = reactionBasisOf(joint);
  const [placement, guiding] = [pose[point.link], guide && pose[guide.link]];
  if (!placement || !Number.isFinite(point.at[0])) return undefined;
  const anchor = new Anchor(new Body().place(placement), point.at).locate();
  if (aim && guide && guiding) aim(anchor, new Anchor(new Body().place(guiding), guide.at, guide.angle));
  return [anchor.x, anchor.y];
}

/** Moving points have velocities and accelerations; joints have forces. */
function ownersOf(linkage: Linkage, kind: VectorKind): Part[] {
  if (kind === 'force') return linkage.joints.map(({ id }) => ({ type: 'joint', id }));
  return movingPoints(linkage).map(({ name }) => ({ type: 'point', id: name }));
}

const stemOf = ({ type, id }: Part, kind: VectorKind): string => `${type}.${id}.${VECTOR_LOOKS[kind].field}`;

const samplesOver = (series: Series, count: number): number[] =>
  Array.from({ length: count }, (_, i) => Math.round((i * (sampleCount(series) - 1)) / count));

/** The longest vector of a kind at each sample, from which to choose a scale that holds while the mechanism moves. */
export function longestVectors(linkage: Linkage, series: Series, kind: VectorKind): Float64Array {
  const longest = new Float64Array(sampleCount(series)).fill(NaN);
  for (const part of ownersOf(linkage, kind)) {
    const [x, y] = ['x', 'y'].map((axis) => own(series, stemOf(part, kind) + axis) ?? []);
    for (let sample = 0; sample < x.length; sample++) {
      const length = Math.hypot(x[sample], y[sample]);
      if (length >= (longest[sample] || 0)) longest[sample] = length;
    }
  }
  return longest;
}

/** Vectors grow without bound near such a place, and are let run off the drawing there. */
const hasPoles = (problem: Problem): boolean => isFailure(problem) || problem.code === 'singular';

/** Stored units per millimetre, such that the cycle's longest vector of a kind is `length` mm long. */
export function vectorScaleOf(
  linkage: Linkage,
  { series, problems }: Results,
  kind: VectorKind,
  length: number,
): number {
  const longest = longestVectors(linkage, series, kind);
  return (problems.some(hasPoles) ? usualPeak(longest) : peak(existing(longest))) / length;
}

/** A vector in its stored units, with the place in the world from which it is drawn. */
export interface Applied {
  at: Vector;
  vector: Vector;
}

/** One for each owner, in their order. A joint that has no place is at NaN. */
function appliedAt(linkage: Linkage, series: Series, kind: VectorKind): (sample: number) => Applied[] {
  const poseAt = posesOf(linkage, series);
  const owners = ownersOf(linkage, kind).map((part) => ({
    placeAt: vectorsOf(series, `point.${part.id}.`),
    vectorAt: vectorsOf(series, stemOf(part, kind)),
  }));
  return (sample) => {
    const pose = kind === 'force' && poseAt(sample);
    return owners.map((owner, i) => ({
      at: pose ? (jointPlace(linkage, pose, linkage.joints[i]) ?? [NaN, NaN]) : owner.placeAt(sample),
      vector: owner.vectorAt(sample),
    }));
  };
}

/** The vectors of a kind at `count` equal steps of the cycle. */
export const vectorsOver = (linkage: Linkage, series: Series, kind: VectorKind, count: number): Applied[] =>
  samplesOver(series, count).flatMap(appliedAt(linkage, series, kind));

export interface VectorOptions {
  kind: VectorKind;
  /** Metres per millimetre, as for the scheme. */
  scale: number;
  /** Stored units of the vector per millimetre. */
  vectorScale: number;
  /** The joints whose reactions are marked as depending on their stiffness. */
  indeterminate?: readonly string[];
  /** Of the reactions' symbols; English if absent. */
  language?: Language;
}

const penOf = (kind: VectorKind, part: Part): Pen => ({
  layer: 'vectors',
  tone: VECTOR_LOOKS[kind].tone,
  id: `${kind}.${part.id}`,
});

/** The points' velocities or accelerations, or the joints' forces on their second links, at one sample. */
export function sketchVectors(linkage: Linkage, series: Series, sample: number, options: VectorOptions): Sketch {
  const { kind, scale, vectorScale, language = 'en' } = options;
  const applied = appliedAt(linkage, series, kind)(sample);
  return merged(
    ownersOf(linkage, kind).flatMap((part, i) => {
      const from = scaled(applied[i].at, 1 / scale);
      const vector = scaled(applied[i].vector, 1 / vectorScale);
      if (Number.isNaN(from[0]) || !(norm(vector) > 0.5)) return [];
      const to = add(from, vector);
      const { symbol, tone } = VECTOR_LOOKS[kind];
      const isMarked = kind === 'force' && options.indeterminate?.includes(part.id);
      const name = kind === 'force' ? jointSymbol(linkage, linkage.joints[i])[language] : `${symbol}_{${part.id}}`;
      const tag = { text: daggered(name, isMarked), near: to, toward: vector, layer: 'text', tone };
      return [{ shapes: arrow(from, to, penOf(kind, part)), tags: [tag] }];
    }),
  );
}

/** A point's velocity or acceleration at `count` equal steps along its path. */
export function vectorsAlongPath(series: Series, point: string, count: number, options: VectorOptions): Shape[] {
  const { kind, scale, vectorScale } = options;
  const part: Part = { type: 'point', id: point };
  const [placeAt, vectorAt] = [vectorsOf(series, `point.${point}.`), vectorsOf(series, stemOf(part, kind))];
  return samplesOver(series, count).flatMap((sample) => {
    const from = scaled(placeAt(sample), 1 / scale);
    const to = add(from, scaled(vectorAt(sample), 1 / vectorScale));
    return arrow(from, to, { ...penOf(kind, part), weight: 'thin' });
  });
}
