import {
  mappedPolyline,
  pointsOnPolyline,
  readPolylines,
  snapPointsOf,
  vertexCount,
  writePolylines,
  type ArcPolyline,
} from '../../shared/basics/arc-polyline.ts';
import { refuse } from '../../shared/basics/fault.ts';
import {
  add,
  angleOf,
  boxAround,
  distance,
  rotated,
  scaled,
  subtract,
  toLocal,
  toWorld,
  wrapDegrees,
  type Box,
  type Vector,
} from '../../shared/basics/geometry.ts';
import { outlineFaults } from '../../shared/basics/i18n/texts/underlay.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { freeName, own } from '../../shared/basics/names.ts';
import { linkIndex, rounded, roundedPair, type Draft } from '../../shared/edit/draft.ts';
import { removeAt, setAt } from '../../shared/edit/values.ts';
import { cornersOf } from '../../shared/presentation/drawing/bounds.ts';
import { liesInside, shapeOfPolyline } from '../../shared/presentation/drawing/solids/attached.ts';
import { CUT } from '../../shared/presentation/drawing/solids/context.ts';
import { distanceToLine } from '../../shared/presentation/drawing/solids/contour.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import type { UnderlayEntry } from '../../shared/project/schema/underlays.ts';
import { underlayTexts } from '../texts/underlay.ts';

/** The significant digits to which an underlay's placement is stored, so that it keeps a drawing's accuracy. */
const DIGITS = 12;

/** What the pointer needs of a drawing, in its own millimetres. */
interface Geometry {
  lines: readonly ArcPolyline[];
  /** For each line, points along it that return to the start if it is closed. */
  chords: Vector[][];
  snaps: Vector[];
  box?: Box;
}

const geometries = new WeakMap<readonly ArcPolyline[], Geometry>();

function geometryOf({ lines: text = '' }: UnderlayEntry): Geometry {
  const lines = readPolylines(text);
  let geometry = geometries.get(lines);
  if (!geometry) {
    const chords = lines.map((line) => [...pointsOnPolyline(line), ...(line.closed ? [line.vertices[0].at] : [])]);
    geometry = { lines, chords, snaps: lines.flatMap(snapPointsOf), box: boxAround(chords.flat()) };
    geometries.set(lines, geometry);
  }
  return geometry;
}

/** From an underlay's own millimetres to the world, m, and back. */
const inWorld = ({ at = [0, 0], angle = 0, scale = 1 }: UnderlayEntry, local: Vector): Vector =>
  toWorld({ origin: at, angle }, scaled(local, scale / 1e3));
const inUnderlay = ({ at = [0, 0], angle = 0, scale = 1 }: UnderlayEntry, world: Vector): Vector =>
  scaled(toLocal({ origin: at, angle }, world), 1e3 / scale);

export const shownUnderlays = ({ underlays = {} }: Project): [string, UnderlayEntry][] =>
  Object.entries(underlays).filter(([, { hidden }]) => !hidden);

/** The corners of an underlay in the world. */
export function underlayCorners(entry: UnderlayEntry): Vector[] {
  const box = entry.size ? boxAround([[0, 0], scaled(entry.size, 1e3)]) : geometryOf(entry).box;
  return box ? cornersOf(box).map((corner) => inWorld(entry, corner)) : [];
}

/** The nearest end or centre of a shown drawing, if one is within reach of a place. */
export function underlayPointNear(project: Project, at: Vector, reach: number): Vector | undefined {
  let found: Vector | undefined;
  for (const [, entry] of shownUnderlays(project)) {
    const [local, metres] = [inUnderlay(entry, at), (entry.scale ?? 1) / 1e3];
    for (const point of geometryOf(entry).snaps) {
      if (Math.abs(point[0] - local[0]) * metres > reach) continue;
      const gap = distance(point, local) * metres;
      if (gap <= reach) [found, reach] = [inWorld(entry, point), gap];
    }
  }
  return found && roundedPair(found, 1, 9);
}

export function addUnderlay(project: Project, fileName: string, entry: UnderlayEntry): Project {
  return setAt(project, ['underlays', freeName(Object.keys(project.underlays ?? {}), fileName, true)], entry);
}

export const removeUnderlay = (project: Project, name: string): Project =>
  removeAt(project, Object.keys(project.underlays ?? {}).length > 1 ? ['underlays', name] : ['underlays']);

/** Turns and scales an underlay about a place, which then moves to `to`. */
export function placeUnderlay(project: Project, name: string, from: Vector, to: Vector, turn = 0, factor = 1): Project {
  const entry = own(project.underlays, name) ?? refuse(underlayTexts.noneShown);
  if (!(factor > 0 && Number.isFinite(factor))) refuse(underlayTexts.badDistance);
  const { at = [0, 0], angle = 0, scale = 1 } = entry;
  const origin = add(to, rotated(scaled(subtract(at, from), factor), turn));
  const placement = {
    at: roundedPair(origin, 1, DIGITS),
    ...(turn !== 0 && { angle: rounded(angle + turn, 100, DIGITS) }),
    ...(factor !== 1 && { scale: rounded(scale * factor, scale * factor, DIGITS) }),
  };
  return setAt(project, ['underlays', name], { ...entry, ...placement });
}

/** Moves a place of an underlay to a target, and turns it so that a second place points to a second target. */
export function alignUnderlay(project: Project, name: string, [from, to, second, target]: readonly Vector[]): Project {
  if (distance(from, second) === 0 || distance(to, target) === 0) refuse(underlayTexts.badDistance);
  const turn = wrapDegrees(angleOf(subtract(target, to)) - angleOf(subtract(second, from)));
  return placeUnderlay(project, name, from, to, turn);
}

/**
 * The lines that a click on a drawing picks, in the world's millimetres: the nearest closed line and then the closed
 * ones inside it. If the nearest line is open, it is the whole drawing.
 */
export function outlineAt(entry: UnderlayEntry, at: Vector): ArcPolyline[] {
  const [{ lines, chords }, local] = [geometryOf(entry), inUnderlay(entry, at)];
  const gaps = chords.map((points) => (points.length > 1 ? distanceToLine(local, points) : Infinity));
  const nearest = lines.at(gaps.reduce((best, gap, i) => (gap < gaps[best] ? i : best), 0));
  if (!nearest) return [];
  const edge = shapeOfPolyline(nearest, CUT);
  const isInside = (line: ArcPolyline): boolean =>
    line !== nearest && line.closed && liesInside(edge, shapeOfPolyline(line, CUT));
  const picked = nearest.closed
    ? [nearest, ...lines.filter(isInside)]
    : lines.filter((line) => line.vertices.length > 1);
  return picked.map((line) => mappedPolyline(line, (point) => scaled(inWorld(entry, point), 1e3)));
}

/** Gives a link an outline, which is in the world's millimetres, where it lies at the start position. */
export function attachOutline({ project, linkage, placements }: Draft, link: string, lines: ArcPolyline[]): Project {
  const count = vertexCount(lines);
  if (count === 0) refuse(underlayTexts.noneShown);
  if (count > LIMITS.outlineVertices) refuse(outlineFaults.tooDetailed({ count, limit: LIMITS.outlineVertices }));
  const { origin, angle } = placements[linkIndex(linkage, link)];
  const local = lines.map((line) => mappedPolyline(line, (at) => toLocal({ origin: scaled(origin, 1e3), angle }, at)));
  return setAt(project, ['linkage', 'links', link, 'outline'], writePolylines(local));
}
