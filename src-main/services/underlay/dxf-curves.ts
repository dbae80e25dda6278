import type { Entity, Point } from 'dxf';
import { circlePolyline, type ArcPolyline } from '../../../shared/basics/arc-polyline.ts';
import { add, boxAround, distance, perpendicular, scaled, type Vector } from '../../../shared/basics/geometry.ts';
import { freeSplineSlopes, splineSlopes } from '../../../shared/basics/numeric/spline.ts';
import { EMPTY_BOX, heightOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { between } from '../../../shared/presentation/drawing/marks.ts';
import { distanceToLine } from '../../../shared/presentation/drawing/solids/contour.ts';

const TURN = 2 * Math.PI;
/** A chord may miss an ellipse or a spline by this fraction of the curve's size. */
const TOLERANCE = 1e-4;
const MAX_HALVINGS = 8;
const MAX_DEGREE = 11;

export const placeOf = ({ x = NaN, y = NaN }: Point = {}): Vector => [x, y];

const through = (places: readonly Vector[]): ArcPolyline => ({
  vertices: places.map((at) => ({ at, bulge: 0 })),
  closed: false,
});

/** Chords along a curve that is smooth between each two of these parameters. */
function flattened(pointAt: (parameter: number) => Vector, breaks: readonly number[]): ArcPolyline {
  const steps = breaks.flatMap((to, i) => (i === 0 ? to : [(breaks[i - 1] + to) / 2, to]));
  const coarse = steps.map(pointAt);
  const box = boxAround(coarse) ?? EMPTY_BOX;
  const tolerance = TOLERANCE * Math.max(widthOf(box), heightOf(box));
  const after = (from: number, to: number, ends: [Vector, Vector], depth: number): Vector[] => {
    const misses = (share: number): boolean => distanceToLine(pointAt(from + share * (to - from)), ends) > tolerance;
    if (depth === MAX_HALVINGS || ![0.5, 0.25].some(misses)) return [ends[1]];
    const middle = (from + to) / 2;
    const at = pointAt(middle);
    return [...after(from, middle, [ends[0], at], depth + 1), ...after(middle, to, [at, ends[1]], depth + 1)];
  };
  const places = coarse.flatMap((at, i) => (i === 0 ? [at] : after(steps[i - 1], steps[i], [coarse[i - 1], at], 0)));
  const closed = places.length > 3 && distance(places[0], places[places.length - 1]) <= 1e-3 * tolerance;
  const vertices = places.map((at, i) => ({ at, bulge: 0, smooth: closed || (i > 0 && i < places.length - 1) }));
  return { vertices: closed ? vertices.slice(0, -1) : vertices, closed };
}

/** The counter-clockwise angle from a start to an end, in radians. Equal angles mean a whole turn. */
function sweepOf({ startAngle = 0, endAngle = TURN }: Entity): number {
  const sweep = (((endAngle - startAngle) % TURN) + TURN) % TURN;
  return sweep < 1e-6 || sweep > TURN - 1e-6 ? TURN : sweep;
}

function arc(entity: Entity): ArcPolyline[] {
  const [centre, { r = NaN, startAngle = 0 }, sweep] = [placeOf(entity), entity, sweepOf(entity)];
  if (!(r > 0)) return [];
  if (sweep === TURN) return [circlePolyline(centre, r)];
  // The ends of a nearly whole circle would fix its centre poorly, so a long arc is divided.
  const count = sweep > 0.75 * TURN ? 2 : 1;
  const vertices = Array.from({ length: count + 1 }, (_, i) => {
    const angle = startAngle + (i * sweep) / count;
    const bulge = i < count ? Math.tan(sweep / count / 4) : 0;
    return { at: add(centre, [r * Math.cos(angle), r * Math.sin(angle)]), bulge, smooth: i > 0 && i < count };
  });
  return [{ vertices, closed: false }];
}

/** An ellipse is given in the drawing's own axes, and its extrusion direction only decides which way it runs. */
function ellipse(entity: Entity): ArcPolyline[] {
  const { majorX = 0, majorY = 0, axisRatio = 1, startAngle = 0, extrusionZ = 1 } = entity;
  const [centre, major, sweep] = [placeOf(entity), [majorX, majorY] as const, sweepOf(entity)];
  if (majorX === 0 && majorY === 0) return [];
  const minor = scaled(perpendicular(major), Math.sign(extrusionZ) * axisRatio);
  const pointAt = (angle: number): Vector =>
    add(centre, add(scaled(major, Math.cos(angle)), scaled(minor, Math.sin(angle))));
  const breaks = [0, 1, 2, 3, 4].map((quarter) => startAngle + (quarter * sweep) / 4);
  return [flattened(pointAt, breaks), through([centre])];
}

/** The index of the last interval between rising values that starts at or before a parameter. */
function intervalOf(values: readonly number[], parameter: number, [low, high]: [number, number]): number {
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (values[middle] <= parameter && values[middle] < values[high + 1]) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A rational B-spline, by de Boor's algorithm. */
function spline({ controlPoints = [], knots = [], weights = [], degree = 3 }: Entity): ArcPolyline[] {
  const count = controlPoints.length;
  const isValid = degree >= 1 && degree <= MAX_DEGREE && count > degree && knots.length === count + degree + 1;
  if (!isValid || knots.some((knot, i) => knot < knots[i - 1]) || weights.some((weight) => weight <= 0)) return [];
  const breaks = [...new Set(knots.slice(degree, count + 1))];
  const weighted = controlPoints.map((point, i) => [...scaled(placeOf(point), weights[i] ?? 1), weights[i] ?? 1]);
  const pointAt = (parameter: number): Vector => {
    const span = intervalOf(knots, parameter, [degree, count - 1]);
    const points = weighted.slice(span - degree, span + 1);
    for (let level = 1; level <= degree; level++) {
      for (let i = degree; i >= level; i--) {
        const from = knots[span - degree + i];
        const share = (parameter - from) / (knots[span + 1 + i - level] - from);
        points[i] = points[i].map((value, axis) => (1 - share) * points[i - 1][axis] + share * value);
      }
    }
    const [x, y, weight] = points[degree];
    return [x / weight, y / weight];
  };
  return breaks.length > 1 ? [flattened(pointAt, breaks)] : [];
}

/** A cubic spline through the fit points, whose parameter is the length of the chords between them. */
function fitted({ controlPoints = [], closed = false }: Entity): ArcPolyline[] {
  const given = [...controlPoints, ...controlPoints.slice(0, Number(closed))].map((point) => placeOf(point));
  const places = given.filter((at, i) => i === 0 || distance(at, given[i - 1]) !== 0);
  if (places.length < (closed ? 4 : 2)) return [];
  let length = 0;
  const breaks = places.map((at, i) => (length += distance(at, places[i - 1] ?? at)));
  const [dx, dy] = [0, 1].map((axis) => {
    const values = places.map((at) => at[axis]);
    return closed ? splineSlopes(breaks, values, true) : freeSplineSlopes(breaks, values);
  });
  const pointAt = (parameter: number): Vector => {
    const i = intervalOf(breaks, parameter, [0, breaks.length - 2]);
    const width = breaks[i + 1] - breaks[i];
    const handle = (end: number, sign: number): Vector =>
      add(places[end], scaled([dx[end], dy[end]], (sign * width) / 3));
    let points = [places[i], handle(i, 1), handle(i + 1, -1), places[i + 1]];
    const share = (parameter - breaks[i]) / width;
    while (points.length > 1) points = points.slice(1).map((to, k) => between(points[k], to, share));
    return points[0];
  };
  return [flattened(pointAt, breaks)];
}

function polyline({ vertices = [], closed = false }: Entity): ArcPolyline[] {
  const all = vertices.map((point) => ({ at: placeOf(point), bulge: point.bulge ?? 0 }));
  const distinct = all.filter(({ at }, i) => {
    const next = all.at(i + 1) ?? (closed ? all[0] : undefined);
    return !next || distance(at, next.at) !== 0;
  });
  return distinct.length > 1 ? [{ vertices: distinct, closed }] : [];
}

export const hasOnlyFitPoints = ({ type, knots }: Entity): boolean => type === 'SPLINE' && knots?.length === 0;

/** An entity's lines in its own axes and units. There are none if its geometry is impossible. */
export function curvesOf(entity: Entity): ArcPolyline[] {
  switch (entity.type) {
    case 'POINT':
      return [through([placeOf(entity)])];
    case 'LINE':
      return [through([placeOf(entity.start), placeOf(entity.end)])];
    case 'CIRCLE':
    case 'ARC':
      return arc(entity);
    case 'ELLIPSE':
      return ellipse(entity);
    case 'SPLINE':
      return hasOnlyFitPoints(entity) ? fitted(entity) : spline(entity);
    default:
      return polyline(entity);
  }
}
