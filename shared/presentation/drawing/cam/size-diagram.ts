import {
  add,
  boxAround,
  distance,
  dot,
  norm,
  perpendicular,
  scaled,
  subtract,
  type Box,
  type Vector,
} from '../../../basics/geometry.ts';
import { CAM_SYMBOLS } from '../../../basics/i18n/texts/cams.ts';
import { formatQuantity, type Display } from '../../../basics/units/display.ts';
import { diagramPoint, followerPlace, strokeOf, type FollowerMotion } from '../../../project/model/cam.ts';
import type { CamAnalysis } from '../../../results/cams.ts';
import { finished, merged, type Sketch } from '../labels.ts';
import { between, hatching, line, polygon, spot, type Pen } from '../marks.ts';
import type { Shape } from '../shapes.ts';
import { SIZES } from '../text.ts';
import { CONSTRUCTION } from './body.ts';
import { stateAt } from './follower.ts';
import { numberedAngles } from './inversion.ts';

/* Drawn in the follower's axes. Across its path is laid s′, or for a flat face s″. */

const TANGENT: Pen = { layer: 'construction', tone: 1, id: 'tangent' };

function curvePoint({ cam }: CamAnalysis, motion: Pick<FollowerMotion, 'lift' | 'velocity' | 'acceleration'>): Vector {
  return cam.follower === 'flat' ? [motion.acceleration, motion.lift] : diagramPoint(cam, motion);
}

const curveOf = (analysis: CamAnalysis): Vector[] => {
  const { lift, velocity, acceleration } = analysis.fine;
  return Array.from(lift, (_, i) =>
    curvePoint(analysis, { lift: lift[i], velocity: velocity[i], acceleration: acceleration[i] }),
  );
};

/** Each limiting line, from a little before where it touches the curve to a little past the cam's axis. */
function tangentLines({ diagram, centre, cam }: CamAnalysis): [Vector, Vector][] {
  return diagram.tangents.map(({ at, toward }) => {
    const past = cam.follower === 'flat' ? Math.abs(at[0] / toward[0]) : dot(subtract(centre, at), toward);
    return [add(at, scaled(toward, -0.15 * past)), add(at, scaled(toward, 1.15 * past))];
  });
}

const pivotPoints = ({ cam }: CamAnalysis): Vector[] => (cam.follower === 'rocker' ? [[cam.armLength, 0]] : []);

export function diagramExtent(analysis: CamAnalysis): Box {
  const { centre, diagram } = analysis;
  return boxAround([
    ...curveOf(analysis),
    ...tangentLines(analysis).flat(),
    ...diagram.allowed,
    ...pivotPoints(analysis),
    centre,
  ]) as Box;
}

/** The follower's path, with a rung to the curve at each numbered position. */
function ladder(analysis: CamAnalysis, scale: number): Sketch {
  const { cam, fine } = analysis;
  const onPaper = (point: Vector): Vector => scaled(point, 1 / scale);
  const path = Array.from({ length: 41 }, (_, i) => onPaper(followerPlace(cam, (strokeOf(cam) * i) / 40).at));
  const rungs = numberedAngles(cam).map((angle, number): Sketch => {
    const state = stateAt(fine, angle);
    const [foot, end] = [followerPlace(cam, state.lift).at, curvePoint(analysis, state)].map(onPaper);
    const toward = distance(foot, end) > 0.5 ? subtract(end, foot) : subtract(foot, path[20]);
    return {
      shapes: [line([foot, end], CONSTRUCTION), spot(end, { layer: 'diagram', id: `position.${number}` }, 0.5)],
      tags: [{ layer: 'text', text: String(number), near: end, toward, size: SIZES.small }],
    };
  });
  const arms = pivotPoints(analysis).map((pivot) => line([path[0], onPaper(pivot), path[40]], CONSTRUCTION));
  return merged([{ shapes: [line(path, CONSTRUCTION), ...arms], tags: [] }, ...rungs]);
}

function measured(from: Vector, to: Vector, text: string, id: string): Sketch {
  return {
    shapes: [line([from, to], { layer: 'diagram', weight: 'thin', id }), spot(from, { layer: 'diagram' }, 0.8)],
    tags: [{ layer: 'text', text, near: between(from, to), toward: perpendicular(subtract(to, from)) }],
  };
}

/** The least-radius construction: the curve, its limiting tangents, and the cam's axis among them. */
export function drawSizeDiagram(analysis: CamAnalysis, scale: number, display: Display): Shape[] {
  const { diagram, roller, centre } = analysis;
  const onPaper = (point: Vector): Vector => scaled(point, 1 / scale);
  const length = (symbol: string, value: number): string =>
    `${symbol} = ${formatQuantity(value, 'length', display, 4)}`;
  const limit = roller ? `[ϑ] = ${formatQuantity(diagram.limit, 'angle', display, 4)}` : '45°';
  const axis = onPaper(centre);
  const tangents = tangentLines(analysis).map(([from, to]): Sketch => {
    const near = onPaper(between(from, to, 0.55));
    return {
      shapes: [line([from, to].map(onPaper), TANGENT)],
      tags: [{ layer: 'text', text: limit, tone: 1, near, toward: [near[0] - axis[0], 0] }],
    };
  });
  const names = [{ layer: 'text', text: 'O', near: axis, toward: [1, 0] as const, gap: 2 }];
  const radius = roller ? 'R_{0}' : CAM_SYMBOLS.baseRadius[display.language];
  names.push({ ...names[0], text: length(radius, norm(centre)) });
  names.push({ ...names[0], text: 'B_{0}', near: [0, 0] });
  if (roller?.offset) names.push({ ...names[0], text: length('e', roller.offset) });
  if (!roller) names.push({ ...names[0], text: length('ρ_{min}', analysis.minCurvatureRadius) });
  return finished(
    merged([
      { shapes: hatching(diagram.allowed.map(onPaper), { ...CONSTRUCTION, tone: 'faint' }, 0, 1.2), tags: [] },
      {
        shapes: [polygon(curveOf(analysis).map(onPaper), { layer: 'diagram', tone: 0, weight: 'heavy', id: 'curve' })],
        tags: names,
      },
      ladder(analysis, scale),
      measured(axis, [0, 0], radius, 'radius'),
      ...pivotPoints(analysis).map((pivot) =>
        measured(onPaper(pivot), axis, length('a', distance(pivot, centre)), 'centre-distance'),
      ),
      ...tangents,
    ]),
  );
}
