import { boxAround, cross, scaled, toWorld, type Box, type Vector } from '../../../basics/geometry.ts';
import type { Pose } from '../../../kinematics/pose.ts';
import { enlarged, turned } from '../bounds.ts';
import { polar, polygon, type Pen } from '../marks.ts';
import type { Drawing, Shape } from '../shapes.ts';
import { attachedShapes, isClosedContour } from '../solids/attached.ts';
import { HOLE } from '../solids/context.ts';
import type { Contour } from '../solids/contour.ts';
import type { Solid } from '../solids/solids.ts';
import type { MechanismProjection } from './view.ts';

/** The opacity of a solid shape's fill, and of an attached outline's. Both let the links behind them show. */
const [SOLID_FILL, OUTLINE_FILL] = [0.22, 0.08];
const CIRCLE_POINTS = 48;

/** Shapes in millimetres and in a link's own axes, placed on the drawing. */
const onLink = (view: MechanismProjection, link: number, shapes: Drawing): Shape[] =>
  turned(enlarged(shapes, 1e-3 / view.options.scale), view.angle(link), view.at(link, [0, 0]));

const pointsOf = (contour: Contour): readonly Vector[] =>
  contour.type === 'circle'
    ? Array.from({ length: CIRCLE_POINTS }, (_, i) => polar(contour.centre, contour.radius, (360 * i) / CIRCLE_POINTS))
    : contour.points;

const isCounterClockwise = (points: readonly Vector[]): boolean =>
  points.reduce((sum, at, i) => sum + cross(at, points[(i + 1) % points.length]), 0) > 0;

/** The material inside an edge. One polygon runs round the edge, and then to each hole and round it the other way. */
function material(edge: Contour, holes: readonly Contour[], pen: Pen, opacity: number): Shape {
  const outer = pointsOf(edge);
  const loops = holes.map(pointsOf).flatMap((hole) => {
    const loop = isCounterClockwise(hole) === isCounterClockwise(outer) ? hole.toReversed() : hole;
    return [...loop, loop[0], outer[0]];
  });
  return polygon([...outer, outer[0], ...loops], { ...pen, weight: 'none', fill: pen.tone, opacity });
}

/** The outline that is attached to a link, if it has one. */
export function attachedOutline(view: MechanismProjection, link: number): Shape[] {
  const pen: Pen = { ...view.linkPen(link), layer: 'outline', weight: 'thin' };
  const shapes = attachedShapes(view.linkage.links[link], pen);
  const isPlate = shapes.length > 0 && shapes.every(isClosedContour);
  return onLink(view, link, [...(isPlate ? [material(shapes[0], shapes.slice(1), pen, OUTLINE_FILL)] : []), ...shapes]);
}

/** One piece of a link. The frame's plate is left unfilled, as a background to the moving links. */
export function solidBody(view: MechanismProjection, { link, outline, details }: Solid): Shape[] {
  const pen = view.linkPen(link);
  const thin: Pen = { ...pen, tone: link === 0 && pen.tone === 'ink' ? 'muted' : pen.tone, weight: 'thin' };
  const lines = [
    { ...outline, ...thin, weight: link === 0 ? 'thin' : 'medium' } as const,
    ...details.map((shape) => ({ ...shape, ...thin })),
  ];
  const holes = details.filter((shape): shape is Contour => shape.layer === HOLE.layer);
  return onLink(view, link, link === 0 ? lines : [material(outline, holes, thin, SOLID_FILL), ...lines]);
}

/** The box round some solid shapes in these poses, m. */
export function solidsExtent(solids: readonly Solid[], poses: readonly Pose[]): Box | undefined {
  return boxAround(
    solids.flatMap(({ link, outline }) => {
      const points = pointsOf(outline).map((at) => scaled(at, 1e-3));
      return poses.flatMap(({ [link]: placement }) => (placement ? points.map((at) => toWorld(placement, at)) : []));
    }),
  );
}
