import { boxAround, type Box } from '../../../basics/geometry.ts';
import { formatQuantity, type Display } from '../../../basics/units/display.ts';
import { movingPoints, type Linkage } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { sampleCount } from '../../../results/timeline.ts';
import { reachOf } from '../../playback.ts';
import { boundsOf, cornersOf, EMPTY_BOX, grown, heightOf, widthOf } from '../bounds.ts';
import { merged, type Sketch } from '../labels.ts';
import { arrow, label } from '../marks.ts';
import { roundScale } from '../scale.ts';
import type { Drawing } from '../shapes.ts';
import { solidsOf } from '../solids/solids.ts';
import { SIZES } from '../text.ts';
import { pathOf, posesOf } from './pose.ts';
import { sketchScheme, steadily, tracedPaths } from './scheme.ts';
import { sweepOf } from './sweep.ts';
import { sketchVectors, VECTOR_LOOKS, vectorScaleOf, type VectorKind } from './vectors.ts';
import { tonesByLink } from './view.ts';

export interface AnimationOptions {
  /** Rows of the analysis from one frame to the next. */
  stride: number;
  paths: boolean;
  /** Draws the links' solid shapes in place of the scheme. The analysis must then have its cams and gears. */
  solids?: boolean;
  vectors: readonly VectorKind[];
  display: Display;
}

export interface Animation {
  /** The row of the analysis that each frame shows. */
  rows: number[];
  /** Whether the last frame does not lead on to the first. */
  restarts: boolean;
  /** Round all the frames, mm. */
  box: Box;
  frameAt: (row: number) => Drawing;
}

/** mm: the longer side of what the mechanism sweeps, the longest vector, the room for its name, and the margin. */
const [SWEPT, VECTOR_LENGTH, NAME_ROOM, MARGIN] = [140, 24, 10, 5];
/** mm: the shortest sample arrow in the key, and the distance between its lines. */
const [SAMPLE, KEY_LINE] = [7, 5];

/** The rows in the order in which the window plays them: in a loop, there and back, or once through. */
function playedRows(analysis: Analysis, stride: number): Pick<Animation, 'rows' | 'restarts'> {
  const steps = sampleCount(analysis.series) - 1;
  const reach = reachOf(analysis);
  const [from, to] = reach ? [reach.from, reach.to].map((share) => Math.round(share * steps)) : [0, steps - 1];
  const rows = Array.from({ length: Math.floor((to - from) / stride) + 1 }, (_, i) => from + i * stride);
  const back = reach && !reach.restarts ? rows.slice(1, -1).reverse() : [];
  return { rows: [...rows, ...back].map((row) => (row < 0 ? row + steps : row)), restarts: reach?.restarts ?? false };
}

const around = (boxes: readonly Box[]): Box => boxAround(boxes.flatMap(cornersOf)) ?? EMPTY_BOX;

/** A sample arrow with its value for each kind of vector, beneath a box. */
function keyBelow(
  { left, bottom }: Box,
  scales: readonly { kind: VectorKind; vectorScale: number }[],
  display: Display,
): Drawing {
  return scales.flatMap(({ kind, vectorScale }, i) => {
    const { symbol, tone } = VECTOR_LOOKS[kind];
    const value = roundScale(SAMPLE * vectorScale, kind, display);
    const [tip, y, pen] = [left + value / vectorScale, bottom - KEY_LINE * (i + 1), { layer: 'vectors', tone }];
    const words = `${symbol} = ${formatQuantity(value, kind, display)}`;
    return [...arrow([left, y], [tip, y], pen), label([tip + 2, y - SIZES.normal / 3], words, pen)];
  });
}

/** The frames of a linkage's motion, at one scale. The analysis must have the `POSE_SERIES`. */
export function animationOf(linkage: Linkage, analysis: Analysis, options: AnimationOptions): Animation {
  const { series, structure } = analysis;
  const [sweep, poseAt, tones] = [sweepOf(linkage, series), posesOf(linkage, series), tonesByLink(linkage)];
  const scale = (Math.max(widthOf(sweep.extent), heightOf(sweep.extent)) || linkage.size) / SWEPT;
  const scales = [...new Set(options.vectors)]
    .map((kind) => ({ kind, vectorScale: vectorScaleOf(linkage, analysis, kind, VECTOR_LENGTH) }))
    .filter(({ vectorScale }) => vectorScale > 0);
  const { language } = options.display;
  const solids = options.solids ? solidsOf(linkage, analysis).solids : undefined;
  const schemeAt = (row: number): Sketch =>
    sketchScheme(linkage, poseAt(row), { scale, sweep, tones, solids, language });
  const { indeterminate } = structure;
  const movingAt = (row: number): Drawing =>
    steadily(
      merged([
        schemeAt(row),
        ...scales.map((each) => sketchVectors(linkage, series, row, { ...each, scale, indeterminate, language })),
      ]),
    );
  const traced = options.paths
    ? movingPoints(linkage).map(({ name }) => ({ point: name, path: pathOf(series, name) }))
    : [];
  const paths = tracedPaths(traced, scale);

  const { rows, restarts } = playedRows(analysis, options.stride);
  const boxOf = (draw: (row: number) => Drawing): Box => around([...new Set(rows)].map((row) => boundsOf(draw(row))));
  const schemes = around([boxOf((row) => steadily(schemeAt(row))), ...(paths.length > 0 ? [boundsOf(paths)] : [])]);
  // A vector that grows without bound near a dead point runs off the picture.
  const [widest, all] = [
    grown(schemes, VECTOR_LENGTH + NAME_ROOM),
    scales.length > 0 ? around([schemes, boxOf(movingAt)]) : schemes,
  ];
  const shown = {
    left: Math.max(widest.left, all.left),
    bottom: Math.max(widest.bottom, all.bottom),
    right: Math.min(widest.right, all.right),
    top: Math.min(widest.top, all.top),
  };
  const key = keyBelow(shown, scales, options.display);
  const box = grown(key.length > 0 ? around([shown, boundsOf(key)]) : shown, MARGIN);
  return { rows, restarts, box, frameAt: (row) => [...paths, ...movingAt(row), ...key] };
}
