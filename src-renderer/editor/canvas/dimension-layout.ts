import {
  add,
  cross,
  distance,
  dot,
  perpendicular,
  scaled,
  subtract,
  toWorld,
  unitVector,
  wrapDegrees,
  type Box,
  type Vector,
} from '../../../shared/basics/geometry.ts';
import { pointsOf } from '../../../shared/kinematics/pose.ts';
import { centreOf, heightOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { distanceToLine } from '../../../shared/presentation/drawing/solids/contour.ts';
import { PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';
import { toPixel, type CameraView } from '../../common/viewport/camera.ts';
import type { Dimension } from '../../edit/dimensions.ts';
import type { Scene } from '../../mechanism/scene.ts';

/** A dimension as it is drawn, in pixels: its lines and its arrowheads as SVG paths, and the middle of its figure. */
export interface DimensionFigure {
  lines: string;
  arrows: string;
  at: Vector;
  /** The ends of a length's dimension line. */
  ends?: [Vector, Vector];
}

/** Pixels from a length to its dimension line, the best first. Negative ones are towards the mechanism's middle. */
const STAND_OFFS = [34, 56, -34, 78, -56, 100, -78, 122, -100];
/** The distances between ground pivots are stacked outside the mechanism for as long as there is room. */
const PIVOT_STAND_OFFS = [34, 56, 78, 100, 122, -34, -56, -78, -100];
const ARC_RADII = [58, 80, 102, 124];
/** Where a figure may stand, as a fraction of its dimension line or arc, the best first. */
const FIGURE_PLACES = [0.5, 0.3, 0.7];
/** Pixels: the height of a figure, the gap between it and other lettering, and the length of an arrowhead. */
const [HEIGHT, GAP, ARROW] = [20, 3, 8];

/** The sine of the angle below which two dimension lines can be mistaken for one. */
const NEARLY_PARALLEL = 0.25;

const polyline = (...places: Vector[]): string => `M${places.map((at) => at.map((x) => x.toFixed(1))).join('L')}`;

function arrowhead(tip: Vector, along: Vector): string {
  const [back, side] = [add(tip, scaled(along, -ARROW)), scaled(perpendicular(along), ARROW / 4)];
  return `${polyline(tip, add(back, side), subtract(back, side))}Z`;
}

/** A direction of the world on the screen, where y is down. */
const onScreen = (degrees: number): Vector => unitVector(-degrees);

function lengthFigures(
  from: Vector,
  to: Vector,
  along: Vector,
  middle: Vector,
  standOffs: number[],
): DimensionFigure[] {
  const normal = perpendicular(along);
  const outwards = scaled(normal, dot(subtract(from, middle), normal) < 0 ? -1 : 1);
  return standOffs.flatMap((away) => {
    const out = (at: Vector, by: number): Vector => add(at, scaled(outwards, by));
    const [a, b] = [out(from, away), out(to, away)];
    const witness = (at: Vector): string => polyline(out(at, 8 * Math.sign(away)), out(at, away + 4 * Math.sign(away)));
    const lines = witness(from) + witness(to) + polyline(a, b);
    const arrows = distance(a, b) > 3 * ARROW ? arrowhead(b, along) + arrowhead(a, scaled(along, -1)) : '';
    return FIGURE_PLACES.map((share) => ({ lines, arrows, at: add(a, scaled(subtract(b, a), share)), ends: [a, b] }));
  });
}

function angleFigures(vertex: Vector, zero: number, angle: number): DimensionFigure[] {
  return ARC_RADII.flatMap((radius) => {
    const at = (share: number, r = radius): Vector => add(vertex, scaled(onScreen(zero + share * angle), r));
    const arc = Array.from({ length: 25 }, (_, i) => at(i / 24));
    const lines = polyline(at(0, 12), at(0, radius + 4)) + polyline(at(1, 12), at(1, radius + 4)) + polyline(...arc);
    const arrows = Math.abs(angle) > 15 ? arrowhead(at(1), onScreen(zero + angle + 90 * Math.sign(angle))) : '';
    return FIGURE_PLACES.map((share) => ({ lines, arrows, at: at(share) }));
  });
}

/** Whether one dimension line runs along another, so that a figure could be read as belonging to either. */
function runsAlong({ ends: first }: DimensionFigure, { ends: second }: DimensionFigure): boolean {
  if (!first || !second) return false;
  const [u, v] = [first, second].map(([from, to]) => subtract(to, from));
  const isNear = (from: Vector, span: Vector, line: Vector[]): boolean =>
    [0.25, 0.5, 0.75].some((share) => distanceToLine(add(from, scaled(span, share)), line) < HEIGHT / 2);
  const isParallel = Math.abs(cross(u, v)) < NEARLY_PARALLEL * distance(...first) * distance(...second);
  return isParallel && (isNear(first[0], u, second) || isNear(second[0], v, first));
}

/**
 * Places each dimension where its figure, of the given width, is in view and clear of the points, the other figures and
 * the `occupied` boxes, which are in the drawing's millimetres.
 */
export function layOutDimensions(
  { linkage, pose }: Pick<Scene, 'linkage' | 'pose'>,
  view: CameraView,
  items: readonly { dimension: Dimension; width: number }[],
  occupied: readonly Box[] = [],
): ((DimensionFigure & { fits: boolean }) | undefined)[] {
  const points = [...pointsOf(linkage, pose).values()].map((at) => toPixel(view, at));
  const middle = scaled(points.reduce(add, [0, 0]), 1 / (points.length || 1));
  const taken = [
    ...points.map((at) => ({ at, width: 30, height: 30 })),
    ...occupied.map((box) => ({
      at: toPixel(view, scaled(centreOf(box), view.scale)),
      width: widthOf(box) * PIXELS_PER_MM + 2 * GAP,
      height: heightOf(box) * PIXELS_PER_MM + 2 * GAP,
    })),
  ];
  const placed: DimensionFigure[] = [];
  const onLinks = items.flatMap(({ dimension: { kind, link, from, to } }) => {
    const placement = kind === 'side' && pose[link];
    const at = (share: number): Vector => add(from, scaled(subtract(to, from), share));
    return placement ? [0.2, 0.35, 0.5, 0.65, 0.8].map((share) => toPixel(view, toWorld(placement, at(share)))) : [];
  });
  return items.map(({ dimension: { kind, link, from, to, quantity, value, direction }, width }) => {
    const placement = pose[link];
    if (!placement) return undefined;
    const [a, b] = [from, to].map((at) => toPixel(view, toWorld(placement, at)));
    const along =
      direction === undefined ? scaled(subtract(b, a), 1 / distance(a, b)) : onScreen(placement.angle + direction);
    const choices =
      quantity === 'angle'
        ? angleFigures(a, placement.angle, wrapDegrees(value))
        : lengthFigures(a, b, along, middle, kind === 'pivot' ? PIVOT_STAND_OFFS : STAND_OFFS);
    const inView = ({ at: [x, y] }: DimensionFigure): boolean =>
      x > width / 2 && x < view.width - width / 2 && y > HEIGHT / 2 && y < view.height - HEIGHT / 2;
    const isOffLinks = ({ at: [x, y] }: DimensionFigure): boolean =>
      onLinks.every((at) => Math.abs(at[0] - x) > width / 2 || Math.abs(at[1] - y) > HEIGHT / 2 + 4);
    const isClear = ({ at: [x, y] }: DimensionFigure): boolean =>
      taken.every(
        (other) =>
          Math.abs(other.at[0] - x) > (other.width + width) / 2 ||
          Math.abs(other.at[1] - y) > (other.height + HEIGHT) / 2,
      );
    const clear = choices.filter(inView).filter(isClear);
    const apart = clear.filter((choice) => !placed.some((other) => runsAlong(choice, other)));
    const figure = apart.find(isOffLinks) ?? apart.at(0) ?? clear.find(isOffLinks) ?? clear.at(0);
    if (figure) placed.push(figure);
    if (figure) taken.push({ at: figure.at, width: width + 4, height: HEIGHT });
    return { ...(figure ?? choices[0]), fits: figure !== undefined };
  });
}
