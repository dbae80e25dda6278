import { add, angleOf, unitVector, distance, scaled, subtract, type Box, type Vector } from '../../basics/geometry.ts';
import { boxAt, centreOf, grown, heightOf, overlap, spanInside, widthOf } from './bounds.ts';
import { arcPoints, line, polar, type LabelStyle } from './marks.ts';
import type { Circle, Drawing, Label, Polyline, Shape } from './shapes.ts';
import { labelBox, letterBox, shortened, SIZES } from './text.ts';

/** A label that is yet to be given its place. */
export interface Tag extends Omit<LabelStyle, 'anchor' | 'rotation'> {
  text: string;
  /** What it names. */
  near: Vector;
  /** The side on which it is wanted; up and to the right if absent. */
  toward?: Vector;
  /** From `near` to the nearest edge of the letters, mm. */
  gap?: number;
}

/** A straight piece of a line, with the box round it. */
interface Stroke extends Box {
  from: Vector;
  to: Vector;
  /** What lying across it costs, as millimetres further from the thing named. */
  cost: number;
}

const CROSSING_COSTS = { none: 3, thin: 1.5, medium: 5, heavy: 9 } as const;
const TURNS = [0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180];
const CLEARANCE = 0.35;
/** A label further off than this is tied to its point by a leader. */
const LEADER_FROM = 4;
/** A longer label is cut short, mm. */
const WIDEST = 60;

/** A small circle counts as a diamond. */
function cornersOfOutline(shape: Polyline | Circle): readonly Vector[] {
  if (shape.type === 'polyline') return shape.closed ? [...shape.points, shape.points[0]] : shape.points;
  const { centre, radius } = shape;
  return radius < 2
    ? [0, 90, 180, 270, 0].map((angle) => polar(centre, radius, angle))
    : arcPoints(centre, radius, 0, 360);
}

function strokesOf(drawing: Drawing): Stroke[] {
  const strokes: Stroke[] = [];
  for (const shape of drawing) {
    if (shape.type === 'label') continue;
    const ends = cornersOfOutline(shape);
    const cost = shape.tone === 'faint' ? 0.3 : CROSSING_COSTS[shape.weight ?? 'medium'];
    for (let i = 1; i < ends.length; i++) {
      const [from, to] = [ends[i - 1], ends[i]];
      // The pieces of a curve share the cost of one crossing.
      const share = ends.length > 5 ? Math.min(1, distance(from, to) / 3) : 1;
      const [left, right] = from[0] < to[0] ? [from[0], to[0]] : [to[0], from[0]];
      const [bottom, top] = from[1] < to[1] ? [from[1], to[1]] : [to[1], from[1]];
      strokes.push({ from, to, left, bottom, right, top, cost: cost * share });
    }
  }
  return strokes;
}

const crosses = (box: Box, stroke: Stroke): boolean =>
  overlap(box, stroke) && spanInside(box, stroke.from, stroke.to) !== undefined;

/** Where the label's anchor goes for its box to stand `gap` from `near`, at an angle. */
function anchorAt(letters: Box, near: Vector, gap: number, angle: number): Vector {
  const [cos, sin] = unitVector(angle);
  const toEdge = Math.min(widthOf(letters) / 2 / Math.abs(cos), heightOf(letters) / 2 / Math.abs(sin));
  return subtract(add(near, scaled([cos, sin], gap + toEdge)), centreOf(letters));
}

interface Place {
  at: Vector;
  angle: number;
  extra: number;
  cost: number;
}

/** Tries ring after ring round the point, until no further ring can hold a cheaper place. */
function bestPlace(tag: Required<Pick<Tag, 'near' | 'toward' | 'gap'>>, letters: Box, room: Room): Place {
  const wanted = angleOf(tag.toward);
  let [looked, strokes] = [0, room.strokes];
  let best: Place = { at: tag.near, angle: 0, extra: 0, cost: Infinity };
  for (let extra = 0; extra < best.cost; extra += 1.2 + extra / 5) {
    const reach = tag.gap + extra + widthOf(letters) + heightOf(letters);
    if (reach > looked) {
      const around = grown(boxAt(tag.near), (looked = reach + 5));
      strokes = room.strokes.filter((stroke) => crosses(around, stroke));
    }
    for (const turn of TURNS) {
      let cost = extra + Math.abs(turn) / 120;
      if (cost >= best.cost) break;
      const angle = wanted + turn;
      const at = anchorAt(letters, tag.near, tag.gap + extra, angle);
      const box = grown(boxAt(at, letters), CLEARANCE);
      if (room.taken.some((other) => overlap(box, other))) continue;
      for (let i = 0; i < strokes.length && cost < best.cost; i++)
        if (crosses(box, strokes[i])) cost += strokes[i].cost;
      if (cost < best.cost) best = { at, angle, extra, cost };
    }
  }
  return best;
}

interface Room {
  taken: Box[];
  strokes: Stroke[];
}

/**
 * Labels for the tags, in their order, each as near its point as it can be. None overlaps another or a label of
 * `drawing`, and they keep off its lines where there is room.
 */
export function placeLabels(tags: readonly Tag[], drawing: Drawing): Shape[] {
  const taken = drawing.flatMap((shape) => (shape.type === 'label' ? [labelBox(shape)] : []));
  const room: Room = { taken, strokes: strokesOf(drawing) };
  return tags.flatMap(({ near, toward = [1, 1], gap = 1.2, size = SIZES.normal, ...style }) => {
    if (!Number.isFinite(near[0] + near[1] + toward[0] + toward[1])) return [];
    const text = shortened({ ...style, size }, WIDEST);
    const letters = letterBox({ ...style, text, size, anchor: 'middle' });
    const { at, angle, extra } = bestPlace({ near, toward, gap }, letters, room);
    taken.push(boxAt(at, letters));
    const placed: Label = { type: 'label', ...style, text, size, at, anchor: 'middle' };
    if (extra < LEADER_FROM) return [placed];
    const leader = [polar(near, gap / 2, angle), polar(near, gap + extra - CLEARANCE, angle)];
    const leaderLine = line(leader, { layer: style.layer, tone: 'muted', weight: 'thin' });
    room.strokes.push(...strokesOf([leaderLine]));
    return [leaderLine, placed];
  });
}

/** The drawing with its tags placed. */
export const labelled = (drawing: Drawing, tags: readonly Tag[]): Shape[] => [
  ...drawing,
  ...placeLabels(tags, drawing),
];

/** Shapes, and the tags that are to be placed once everything round them is drawn. */
export interface Sketch {
  shapes: Drawing;
  tags: readonly Tag[];
}

export const merged = (sketches: readonly Sketch[]): Sketch => ({
  shapes: sketches.flatMap(({ shapes }) => shapes),
  tags: sketches.flatMap(({ tags }) => tags),
});

export const finished = ({ shapes, tags }: Sketch): Shape[] => labelled(shapes, tags);
