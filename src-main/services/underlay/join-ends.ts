import { writePolylines, type ArcPolyline } from '../../../shared/basics/arc-polyline.ts';
import { distance, type Vector } from '../../../shared/basics/geometry.ts';

/** Ends that are nearer than this meet, mm. */
const GAP = 1e-3;

interface End {
  line: ArcPolyline;
  at: Vector;
  isFirst: boolean;
}

const reversed = ({ vertices }: ArcPolyline): ArcPolyline => ({
  vertices: vertices.map((vertex, i) => ({ ...vertex, bulge: i > 0 ? 0 - vertices[i - 1].bulge : 0 })).reverse(),
  closed: false,
});

const lastOf = ({ vertices }: ArcPolyline): Vector => vertices[vertices.length - 1].at;
const isOpen = ({ vertices, closed }: ArcPolyline): boolean => !closed && vertices.length > 1;

/** Finds the ends that meet at a place. Three are enough to show that lines branch there. */
function endFinder(lines: readonly ArcPolyline[]): (at: Vector) => End[] {
  const cells = new Map<string, End[]>();
  const keyOf = ([x, y]: Vector, dx = 0, dy = 0): string => `${Math.round(x / GAP) + dx} ${Math.round(y / GAP) + dy}`;
  for (const line of lines) {
    for (const [i, at] of [line.vertices[0].at, lastOf(line)].entries())
      cells.set(keyOf(at), [...(cells.get(keyOf(at)) ?? []).slice(-2), { line, at, isFirst: i === 0 }]);
  }
  return (at) =>
    [-1, 0, 1]
      .flatMap((dx) => [-1, 0, 1].flatMap((dy) => cells.get(keyOf(at, dx, dy)) ?? []))
      .filter((end) => distance(end.at, at) <= GAP);
}

/** Drops repeated lines, and joins open ones wherever just two ends meet, so that an outline becomes one closed line. */
export function joinEnds(all: readonly ArcPolyline[]): ArcPolyline[] {
  const keyOf = (line: ArcPolyline): string =>
    (isOpen(line) ? [line, reversed(line)] : [line]).map((each) => writePolylines([each])).sort()[0];
  const lines = [...new Map(all.map((line) => [keyOf(line), line])).values()];
  const left = new Set(lines.filter(isOpen));
  const endsAt = endFinder([...left]);
  const extended = (line: ArcPolyline): ArcPolyline => {
    const vertices = [...line.vertices];
    for (;;) {
      const ends = endsAt(vertices[vertices.length - 1].at);
      const next = ends.length === 2 ? ends.find((end) => left.has(end.line)) : undefined;
      if (!next) return { vertices, closed: false };
      left.delete(next.line);
      vertices.pop();
      for (const vertex of (next.isFirst ? next.line : reversed(next.line)).vertices) vertices.push(vertex);
    }
  };
  return lines.flatMap((line) => {
    if (!isOpen(line)) return [line];
    if (!left.delete(line)) return [];
    const whole = reversed(extended(reversed(extended(line))));
    const closes = whole.vertices.length > 2 && distance(whole.vertices[0].at, lastOf(whole)) <= GAP;
    return [closes ? { vertices: whole.vertices.slice(0, -1), closed: true } : whole];
  });
}
