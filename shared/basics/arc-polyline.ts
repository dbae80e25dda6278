import { add, distance, perpendicular, rotated, scaled, subtract, DEGREE, type Vector } from './geometry.ts';
import { LIMITS } from './limits.ts';

export interface Vertex {
  at: Vector;
  /** The tangent of a quarter of the arc that leads to the next vertex, positive if it is counter-clockwise, as in DXF. */
  bulge: number;
  /** It only helps to describe a smooth curve, and is not the end of a line or an arc. */
  smooth?: boolean;
}

/** A chain of lines and arcs, in millimetres. A circle is two semicircles, and a lone point is one vertex. */
export interface ArcPolyline {
  vertices: readonly Vertex[];
  closed: boolean;
}

/** Degrees between the points that stand for an arc. */
const LONGEST_STEP = 15;
const VERTEX = /^(~?)(-?[\d.]+(?:e[-+]?\d+)?),(-?[\d.]+(?:e[-+]?\d+)?)(?:,(-?[\d.]+(?:e[-+]?\d+)?))?$/;
const CACHED_TEXTS = 64;

export const circlePolyline = (centre: Vector, radius: number): ArcPolyline => ({
  vertices: [radius, -radius].map((x) => ({ at: add(centre, [x, 0]), bulge: 1, smooth: true })),
  closed: true,
});

/** Each line or arc, from a vertex to the next place. */
export const segmentsOf = ({ vertices, closed }: ArcPolyline): (Vertex & { to: Vector })[] =>
  (closed ? vertices : vertices.slice(0, -1)).map((from, i) => ({
    ...from,
    to: vertices[(i + 1) % vertices.length].at,
  }));

export function arcCentre(from: Vector, to: Vector, bulge: number): Vector {
  const half = scaled(subtract(to, from), 0.5);
  return add(add(from, half), scaled(perpendicular(half), (1 - bulge ** 2) / (2 * bulge)));
}

/** The circle that a closed polyline follows, if it follows one. */
export function circleOf(line: ArcPolyline): { centre: Vector; radius: number } | undefined {
  if (!line.closed || line.vertices.some(({ bulge }) => bulge === 0)) return undefined;
  const centres = segmentsOf(line).map(({ at, to, bulge }) => arcCentre(at, to, bulge));
  const [centre, radius] = [centres[0], distance(centres[0], line.vertices[0].at)];
  return centres.every((other) => distance(other, centre) < 1e-4 * radius) ? { centre, radius } : undefined;
}

/** The same line with its arcs divided, so that chords can stand for them. */
export function subdivided(line: ArcPolyline, longestStep = LONGEST_STEP): ArcPolyline {
  const vertices = segmentsOf(line).flatMap(({ to, ...from }): Vertex[] => {
    const turn = (4 * Math.atan(from.bulge)) / DEGREE;
    const steps = Math.ceil(Math.abs(turn) / longestStep - 1e-6);
    if (steps < 2) return [from];
    const [centre, bulge] = [arcCentre(from.at, to, from.bulge), Math.tan(Math.atan(from.bulge) / steps)];
    return Array.from({ length: steps }, (_, i) =>
      i === 0
        ? { ...from, bulge }
        : { at: add(centre, rotated(subtract(from.at, centre), (i * turn) / steps)), bulge, smooth: true },
    );
  });
  return { ...line, vertices: line.closed ? vertices : [...vertices, ...line.vertices.slice(-1)] };
}

/** Points along a line, close enough for its bounds and for finding what is near it. */
export const pointsOnPolyline = (line: ArcPolyline): Vector[] => subdivided(line).vertices.map(({ at }) => at);

/** The image of a line under a mapping that keeps shapes. */
export const mappedPolyline = (line: ArcPolyline, place: (at: Vector) => Vector, mirrors = false): ArcPolyline => ({
  ...line,
  vertices: line.vertices.map((vertex) => ({
    ...vertex,
    at: place(vertex.at),
    bulge: mirrors ? 0 - vertex.bulge : vertex.bulge,
  })),
});

/** The ends of the lines and arcs, the centres of the arcs and circles, and the lone points. */
export const snapPointsOf = (line: ArcPolyline): Vector[] => [
  ...line.vertices.flatMap(({ at, smooth }) => (smooth ? [] : [at])),
  ...segmentsOf(line).flatMap(({ at, to, bulge }) => (bulge === 0 ? [] : [arcCentre(at, to, bulge)])),
];

export const vertexCount = (lines: readonly ArcPolyline[]): number =>
  lines.reduce((sum, { vertices }) => sum + vertices.length, 0);

/**
 * Polylines as one compact text, to a nanometre. Semicolons separate them, and spaces separate their vertices, each of
 * which is `x,y` or `x,y,bulge`. A smooth vertex starts with `~`, and a closed polyline ends with `z`.
 */
export function writePolylines(lines: readonly ArcPolyline[]): string {
  const fixed = (value: number, decimals: number): number => Number(value.toFixed(decimals));
  const written = ({ at: [x, y], bulge, smooth }: Vertex): string =>
    `${smooth ? '~' : ''}${fixed(x, 6)},${fixed(y, 6)}${fixed(bulge, 10) === 0 ? '' : `,${fixed(bulge, 10)}`}`;
  return lines.map(({ vertices, closed }) => vertices.map(written).join(' ') + (closed ? ' z' : '')).join('; ');
}

function readPolyline(text: string): ArcPolyline | undefined {
  const words = text.trim().split(/\s+/);
  const closed = words.length > 2 && words.at(-1) === 'z';
  const vertices: Vertex[] = [];
  for (const word of closed ? words.slice(0, -1) : words) {
    const [, mark, ...numbers] = VERTEX.exec(word) ?? [];
    const [x = NaN, y = NaN, bulge] = numbers.map((number: string | undefined) => Number(number ?? 0));
    if (![x, y, bulge].every((value) => Math.abs(value) <= LIMITS.importedMagnitude)) return undefined;
    vertices.push({ at: [x, y], bulge, ...(mark && { smooth: true }) });
  }
  return { vertices, closed };
}

const cache = new Map<string, readonly ArcPolyline[]>();

/** Reads the text of `writePolylines`. A damaged text gives none. The same text is read at every edit, so it is cached. */
export function readPolylines(text: string): readonly ArcPolyline[] {
  let lines = cache.get(text);
  if (lines) return lines;
  const read = text.split(';').map(readPolyline);
  lines = read.every((line) => line !== undefined) ? read : [];
  if (cache.size >= CACHED_TEXTS) cache.clear();
  cache.set(text, lines);
  return lines;
}
