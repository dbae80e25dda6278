import {
  add,
  cross,
  distance,
  dot,
  hullOf,
  perpendicular,
  scaled,
  subtract,
  type Vector,
} from '../../basics/geometry.ts';
import type { Material } from '../data/materials.ts';

/** The dimensions that each shape may be given. */
export const BODY_DIMENSIONS = {
  bar: ['length', 'width', 'thickness'],
  rod: ['length', 'diameter'],
  tube: ['length', 'diameter', 'wall'],
  plate: ['thickness', 'margin'],
  disc: ['diameter', 'thickness'],
} as const;

export type BodyShape = keyof typeof BODY_DIMENSIONS;
export type BodyDimension = (typeof BODY_DIMENSIONS)[BodyShape][number];
/** In metres. */
export type BodyDimensions = Partial<Record<BodyDimension, number>>;

export interface NamedPoint {
  name: string;
  at: Vector;
}

/** A uniform solid, placed on a link's points. */
export interface Solid {
  shape: BodyShape;
  /** The given dimensions, plus the length or diameter that follows from the points. */
  dimensions: BodyDimensions;
  /** The names of the points that place it: a bar's ends, a plate's corners or a disc's centre. */
  points: string[];
  /** m³; zero if a dimension is missing. */
  volume: number;
  /** In the link's axes, m. */
  centre: Vector;
  /** The square of the radius of gyration about the centre, m². */
  gyrationSquared: number;
}

/** A link's body. It has no density if the link is given a total mass. */
export interface LinkBody extends Solid {
  material?: Material;
  /** kg/m³. */
  density?: number;
}

/** A point nearer to a line than this fraction of the link's size lies on it. */
const COLLINEAR = 1e-9;

/** The corners of the convex hull, counter-clockwise: two if the points are collinear, and one if they coincide. */
export function cornersOf(points: readonly NamedPoint[]): NamedPoint[] {
  const size = Math.max(0, ...points.map(({ at }) => distance(at, points[0].at)));
  if (size === 0) return points.slice(0, 1);
  const places = points.map(({ at }) => at);
  return hullOf(places, COLLINEAR * size).map((corner) => points[places.indexOf(corner)]);
}

/** The two points that are farthest apart, in the link's order; fewer if there are no two distinct points. */
function endsOf(points: readonly NamedPoint[]): NamedPoint[] {
  const corners = cornersOf(points);
  let [ends, longest] = [corners, 0];
  for (const a of corners) {
    for (const b of corners) {
      const length = distance(a.at, b.at);
      if (length > longest) [ends, longest] = [[a, b], length];
    }
  }
  return points.filter((point) => ends.includes(point));
}

const namesOf = (points: readonly NamedPoint[]): string[] => points.map(({ name }) => name);

/** The area of a cross-section, and the square of its radius of gyration in the plane of motion. */
function crossSection(shape: BodyShape, { width = 0, thickness = 0, diameter = 0, wall = 0 }: BodyDimensions): Vector {
  if (shape === 'bar') return [width * thickness, width ** 2 / 12];
  const bore = shape === 'tube' ? Math.max(0, diameter - 2 * wall) : 0;
  return [(Math.PI * (diameter ** 2 - bore ** 2)) / 4, (diameter ** 2 + bore ** 2) / 16];
}

function beam(shape: BodyShape, given: BodyDimensions, points: readonly NamedPoint[]): Solid {
  const ends = endsOf(points);
  const [from = [0, 0], to = from]: (Vector | undefined)[] = ends.map(({ at }) => at);
  const length = given.length ?? distance(from, to);
  const [area, across] = crossSection(shape, given);
  return {
    shape,
    dimensions: { ...given, length },
    points: namesOf(ends),
    volume: area * length,
    centre: scaled(add(from, to), 0.5),
    gyrationSquared: length ** 2 / 12 + across,
  };
}

function disc(given: BodyDimensions, points: readonly NamedPoint[], pivot = points.at(0)): Solid {
  const centre = pivot?.at ?? [0, 0];
  const diameter = given.diameter ?? 2 * Math.max(0, ...points.map(({ at }) => distance(at, centre)));
  return {
    shape: 'disc',
    dimensions: { ...given, diameter },
    points: pivot ? [pivot.name] : [],
    volume: (Math.PI * diameter ** 2 * (given.thickness ?? 0)) / 4,
    centre,
    gyrationSquared: diameter ** 2 / 8,
  };
}

/** Part of a plate: its area, and its first and polar moments of area about the origin. */
interface Patch {
  area: number;
  moment: Vector;
  polar: number;
}

/** The triangle of the origin, `a` and `b`. */
function triangle(a: Vector, b: Vector): Patch {
  const area = cross(a, b) / 2;
  return { area, moment: scaled(add(a, b), area / 3), polar: (area * (dot(a, a) + dot(a, b) + dot(b, b))) / 6 };
}

/** The unit normal on the right of the edge from `a` to `b`, which is outside a counter-clockwise outline. */
const outward = (a: Vector, b: Vector): Vector => scaled(perpendicular(subtract(a, b)), 1 / distance(a, b));

/** The rectangle outside the edge from `a` to `b`. */
function strip(a: Vector, b: Vector, width: number): Patch {
  const length = distance(a, b);
  const [area, centre] = [length * width, add(scaled(add(a, b), 0.5), scaled(outward(a, b), width / 2))];
  return { area, moment: scaled(centre, area), polar: area * (dot(centre, centre) + (length ** 2 + width ** 2) / 12) };
}

/** The circular sector at a corner, between the outward normals of its two edges. */
function sector(corner: Vector, from: Vector, to: Vector, radius: number): Patch {
  const area = (Math.abs(Math.atan2(cross(from, to), dot(from, to))) * radius ** 2) / 2;
  const aboutCorner = scaled(perpendicular(subtract(from, to)), radius ** 3 / 3);
  return {
    area,
    moment: add(scaled(corner, area), aboutCorner),
    polar: area * (dot(corner, corner) + radius ** 2 / 2) + 2 * dot(corner, aboutCorner),
  };
}

/** The convex hull of the points, widened by the margin. With neither area nor margin it is a slender bar. */
function plate(given: BodyDimensions, points: readonly NamedPoint[]): Solid {
  const { thickness = 0, margin = 0 } = given;
  const corners = cornersOf(points);
  const common = { shape: 'plate', dimensions: given } as const;
  if (corners.length < 2) return { ...disc({ diameter: 2 * margin, thickness }, corners), ...common };
  if (corners.length === 2 && margin === 0) return { ...beam('bar', {}, points), ...common };
  // Taking moments about a corner avoids loss of precision when the plate is far from the link's origin.
  const origin = corners[0].at;
  const outline = corners.map(({ at }) => subtract(at, origin));
  const patches = outline.flatMap((a, i) => {
    const [b, c] = [1, 2].map((ahead) => outline[(i + ahead) % outline.length]);
    return [triangle(a, b), strip(a, b, margin), sector(b, outward(a, b), outward(b, c), margin)];
  });
  const mean = (value: (patch: Patch) => number): number => patches.reduce((sum, one) => sum + value(one), 0) / area;
  const area = patches.reduce((sum, one) => sum + one.area, 0);
  const centre: Vector = [mean(({ moment }) => moment[0]), mean(({ moment }) => moment[1])];
  return {
    ...common,
    points: namesOf(points.filter((point) => corners.includes(point))),
    volume: area * thickness,
    centre: add(origin, centre),
    gyrationSquared: mean(({ polar }) => polar) - dot(centre, centre),
  };
}

/** Places a shape on a link's points. A disc is centred on `pivot`, or else on the first point. */
export function solidOn(
  shape: BodyShape,
  given: BodyDimensions,
  points: readonly NamedPoint[],
  pivot?: NamedPoint,
): Solid {
  if (shape === 'plate') return plate(given, points);
  return shape === 'disc' ? disc(given, points, pivot) : beam(shape, given, points);
}

/** The shape that is assumed if only a mass is given. */
export const assumedShape = (points: readonly NamedPoint[]): 'bar' | 'plate' =>
  cornersOf(points).length > 2 ? 'plate' : 'bar';
