import { dot, subtract, type Vector } from '../../../../shared/basics/geometry.ts';
import { gapsOf, isLoop } from '../../../../shared/basics/polyline.ts';
import { greatest, least } from '../../../../shared/results/statistics.ts';
import type { FitError, Target } from '../../../../shared/results/studies.ts';
import { greatestOn } from '../../../../shared/basics/numeric/extremes.ts';
import { smoothGrid } from '../../../../shared/basics/numeric/grid.ts';
import { placesInOrder } from './in-order.ts';
import { squaredDistance, type PathPoint, type TracedPath } from './traced-path.ts';

/** The points are out of order if taking them in order adds this fraction of the target's size to one's error. */
const DISORDER = 0.01;
/** The path strays if it leaves the target's outline by this fraction of its size, beyond its error at the points. */
const STRAY = 0.25;
/** Degrees between the first samples of the distance from the outline. */
const SCAN_STEP = 2;

type PathTarget = Extract<Target, { type: 'path' }>;

export const pointsOf = ({ x, y }: PathTarget): Vector[] => x.map((value, i) => [value, y[i]]);

function distanceToOutline(outline: readonly Vector[], { x, y }: PathPoint): number {
  const distances = outline.slice(1).map((end, i) => {
    const [side, offset] = [subtract(end, outline[i]), subtract([x, y], outline[i])];
    const along = Math.min(1, Math.max(0, dot(offset, side) / dot(side, side) || 0));
    return Math.hypot(offset[0] - along * side[0], offset[1] - along * side[1]);
  });
  return least(distances);
}

/** The shortest interval of travel that contains the given positions. */
function intervalThrough(places: readonly PathPoint[], period?: number): [from: number, to: number] {
  const travels = places.map(({ travel }) => withinLap(travel, period)).sort((a, b) => a - b);
  if (!period) return [travels[0], travels[travels.length - 1]];
  const gaps = travels.map((travel, i) => (travels[i + 1] ?? travels[0] + period) - travel);
  const widest = gaps.indexOf(greatest(gaps));
  return [travels[widest] + gaps[widest] - period, travels[widest]];
}

const withinLap = (travel: number, period?: number): number =>
  period ? travel - period * Math.floor(travel / period) : travel;

/**
 * The points' numbers in the order in which the path passes them. A closed path is followed from the first, towards the
 * lower neighbour.
 */
function visitingOrder(places: readonly PathPoint[], period?: number): number[] {
  const travels = places.map(({ travel }) => withinLap(travel - places[0].travel, period));
  const order = places.map((_, i) => i + 1).sort((a, b) => travels[a - 1] - travels[b - 1]);
  const [start, rest] = period ? [order.slice(0, 1), order.slice(1)] : [[], order];
  return [...start, ...(rest[0] > rest[rest.length - 1] ? rest.reverse() : rest)];
}

/** How far the path gets from the outline through the points, if that is further than their spacing explains. */
function strayOf(
  path: TracedPath,
  points: readonly Vector[],
  interval: readonly number[],
  { size, greatest: miss }: FitError,
): number | undefined {
  const loops = path.period !== undefined && isLoop(points);
  const outline = loops ? [...points, points[0]] : points;
  const [from, to] = loops ? [0, path.period ?? 0] : [least(interval), greatest(interval)];
  if (points.length < 3 || !(to > from)) return undefined;
  const count = Math.ceil((to - from) / SCAN_STEP);
  const grid = smoothGrid(Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count));
  const { value } = greatestOn((travel) => distanceToOutline(outline, path.at(travel)), grid);
  return value > miss + Math.max(STRAY * size, greatest(gapsOf(outline)) / 2) ? value : undefined;
}

/** Checks that the path passes the target's points in order and stays close to the polyline through them. */
export function checkCourse(path: TracedPath, target: PathTarget, misfit: FitError): Pick<FitError, 'order' | 'stray'> {
  const points = pointsOf(target);
  const { travel } = target;
  if (travel) {
    const byTravel = [...points.keys()].sort((a, b) => travel[a] - travel[b]).map((i) => points[i]);
    const travels = travel.map((offset) => offset * path.travelPerOffset);
    return { stray: strayOf(path, byTravel, travels, misfit) };
  }
  const inOrder = placesInOrder(path, points);
  const isForced = (place: PathPoint, i: number): boolean =>
    Math.sqrt(squaredDistance(place, points[i])) > misfit.misses[i] + DISORDER * misfit.size;
  if (!inOrder.some(isForced)) {
    const travels = inOrder.map((place) => place.travel);
    return { stray: strayOf(path, points, travels, misfit) };
  }
  const nearest = points.map((point) => path.nearest(point));
  return {
    order: visitingOrder(nearest, path.period),
    stray: strayOf(path, points, intervalThrough(nearest, path.period), misfit),
  };
}
