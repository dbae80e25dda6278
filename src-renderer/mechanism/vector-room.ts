import { add, boxAround, norm, scaled, type Box } from '../../shared/basics/geometry.ts';
import { cornersOf, grown } from '../../shared/presentation/drawing/bounds.ts';
import { vectorsOver } from '../../shared/presentation/drawing/mechanism/vectors.ts';
import { PIXELS_PER_MM } from '../../shared/presentation/drawing/style.ts';
import type { Analysis } from '../../shared/results/analysis.ts';
import type { Size } from '../common/observers.ts';
import { fitted } from '../common/viewport/camera.ts';
import type { VectorScale } from './layers.ts';

/** Millimetres for the name beyond a vector's tip, and the more that the mechanism's own symbols need. */
export const LABEL_ROOM = 9;
const SYMBOL_ROOM = 7;
/** The longest vector: mm, and as a part of a small picture's shorter side. */
const [LONGEST, LONGEST_SHARE] = [26, 0.15];
const POSITIONS = 48;
const ROUNDS = 4;

/** Of the cycle's longest vector in a picture of this size, mm. */
export const vectorLengthIn = ({ width, height }: Size): number =>
  Math.min(LONGEST, (LONGEST_SHARE * Math.min(width, height)) / PIXELS_PER_MM) || LONGEST;

/**
 * The extent that also holds the vectors' tips all through the cycle. Vectors have a length on the screen, so their room
 * depends on the scale that fits it, and the two are found in turn. One that is longer than usual may run off.
 */
export function extentWithVectors(
  extent: Box,
  { linkage, series }: Analysis,
  scales: readonly VectorScale[],
  size: Size,
): Box {
  if (!linkage || size.width === 0) return extent;
  const longest = vectorLengthIn(size);
  const arrows = scales.flatMap(({ kind, vectorScale }) =>
    vectorsOver(linkage, series, kind, POSITIONS)
      .filter(({ at, vector }) => Number.isFinite(at[0]) && norm(vector) > SYMBOL_ROOM * vectorScale)
      .map(({ at, vector }) => ({ at, arrow: scaled(vector, Math.min(1 / vectorScale, longest / norm(vector))) })),
  );
  let all = extent;
  for (let round = 0; round < ROUNDS; round++) {
    const { scale } = fitted(all, size.width, size.height, LABEL_ROOM);
    const tips = arrows.map(({ at, arrow }) => add(at, scaled(arrow, scale)));
    all = boxAround([...cornersOf(grown(extent, SYMBOL_ROOM * scale)), ...tips]) ?? extent;
  }
  return all;
}
