import {
  boxAround,
  distance,
  dot,
  hullOf,
  norm,
  perpendicular,
  scaled,
  subtract,
  type Box,
  type Vector,
} from '../../../basics/geometry.ts';
import { say, type Language, type Text } from '../../../basics/i18n/text.ts';
import { centreOf, EMPTY_BOX } from '../../drawing/bounds.ts';
import { finished, merged, type Sketch, type Tag } from '../../drawing/labels.ts';
import { arrow, between, circle, line, polygon, spot } from '../../drawing/marks.ts';
import type { Shape, Tone } from '../../drawing/shapes.ts';
import { SIZES } from '../../drawing/text.ts';
import type { Figure } from '../blocks.ts';
import { stationsOf, type Image, type MotionPolygon, type Relation, type Term } from './motion-polygon.ts';

const POLE: Vector = [0, 0];
const KINDS = {
  velocity: { pole: 'p', symbol: 'μ_{v}' },
  acceleration: { pole: 'π', symbol: 'μ_{a}' },
} as const;

const TERM_TONES: Record<Term['role'], Tone> = {
  relative: 0,
  normal: 2,
  tangential: 0,
  coriolis: 1,
  bend: 2,
  sliding: 3,
};

/** Images nearer than this share a label, and a vector shorter than this goes without one, mm. */
const SAME_PLACE = 0.4;
const SHORTEST_NAMED = 6;

/** A polygon with Coriolis terms has many short vectors, so it is drawn this much larger than the minimum. */
const CORIOLIS_ENLARGEMENT = 1.4;

/** Puts a value on paper. */
export type PolygonPlot = (value: Vector) => Vector;

/** A tag beside the middle of a vector, on its side away from `centre`. */
export function besideVector(from: Vector, to: Vector, centre: Vector, style: Pick<Tag, 'text' | 'tone'>): Tag {
  const [near, side] = [between(from, to), perpendicular(subtract(to, from))];
  const toward = dot(side, subtract(near, centre)) < 0 ? scaled(side, -1) : side;
  return { ...style, near, toward, gap: 0.7, layer: 'text', size: 2.8 };
}

/** The figures similar to the links: a line for a bar, and a tinted shape for a plate. */
export function similarFigures({ figures }: MotionPolygon, plot: PolygonPlot): Shape[] {
  return figures.flatMap(({ images }) => {
    const hull = hullOf(images.map(({ value }) => plot(value)));
    const pen = { layer: 'construction', weight: 'thin', tone: 'muted' } as const;
    if (hull.length > 2) return [polygon(hull, { ...pen, fill: 'muted', opacity: 0.1 })];
    return hull.length === 2 ? [line(hull, pen)] : [];
  });
}

/** The pole and the images with their letters. Those that coincide are named together. */
export function letteredPoints({ kind, images, relations }: MotionPolygon, plot: PolygonPlot, centre: Vector): Sketch {
  const places = [{ at: POLE, letters: [KINDS[kind].pole as string] }];
  const ends = relations.flatMap((relation) =>
    relation.terms.flatMap(({ end }, i) => (end ? [{ letter: end, value: stationsOf(relation)[i + 1] }] : [])),
  );
  for (const { value, letter } of [...images, ...ends]) {
    const same = places.find(({ at }) => distance(at, plot(value)) < SAME_PLACE);
    if (same) same.letters.push(letter);
    else places.push({ at: plot(value), letters: [letter] });
  }
  const pen = { layer: 'vectors' };
  return {
    shapes: [...places.slice(1).map(({ at }) => spot(at, pen, 0.45)), circle(POLE, 0.8, { ...pen, fill: 'paper' })],
    tags: places.map(({ at, letters }) => {
      const text = letters.length > 6 ? `${letters.slice(0, 5).join(',')}…` : letters.join(',');
      return { text, near: at, toward: subtract(at, centre), layer: 'text', size: SIZES.name };
    }),
  };
}

function absoluteVector({ name, value, role }: Image, plot: PolygonPlot): Shape[] {
  if (role === 'fixed') return [];
  const pen = role === 'joint' || role === 'guide' ? {} : ({ weight: 'thin', tone: 'muted' } as const);
  return arrow(POLE, plot(value), { layer: 'vectors', id: name, ...pen });
}

function relativeVectors(relation: Relation, plot: PolygonPlot, centre: Vector, language: Language): Sketch[] {
  const { point, base, terms } = relation;
  const stations = stationsOf(relation).map(plot);
  // About a fixed point, a lone term is the absolute vector itself.
  const lengths = terms.map(({ value }) => norm(plot(value)));
  const repeats = base.role === 'fixed' && lengths.filter((length) => length > 1e-6).length < 2;
  return (repeats ? [] : terms).map(({ role, symbol }, i) => {
    const [from, to, tone] = [stations[i], stations[i + 1], TERM_TONES[role]];
    return {
      shapes: arrow(from, to, { layer: 'vectors', tone, id: `${point.name}/${base.name}.${role}` }),
      tags: lengths[i] < SHORTEST_NAMED ? [] : [besideVector(from, to, centre, { text: say(symbol, language), tone })],
    };
  });
}

function extentOfPolygon({ images, relations }: MotionPolygon): Box {
  return boxAround([POLE, ...images.map(({ value }) => value), ...relations.flatMap(stationsOf)]) ?? EMPTY_BOX;
}

/** An absolute vector's id is its point's name, and a term's is like `B/A.normal`. The pole is at the origin. */
export function motionPolygonFigure(plan: MotionPolygon, id: string, title: Text): Figure {
  const extent = extentOfPolygon(plan);
  const hasCoriolis = plan.relations.some(({ terms }) => terms.some(({ role }) => role === 'coriolis'));
  return {
    type: 'figure',
    id,
    title,
    measures: { quantity: plan.kind, symbol: KINDS[plan.kind].symbol },
    extent,
    reference: plan.reference && plan.reference / (hasCoriolis ? CORIOLIS_ENLARGEMENT : 1),
    draw(scale, { language }) {
      const plot: PolygonPlot = (value) => scaled(value, 1 / scale);
      const centre = plot(centreOf(extent));
      const absolute = plan.images.flatMap((image) => absoluteVector(image, plot));
      const relative = merged(plan.relations.flatMap((relation) => relativeVectors(relation, plot, centre, language)));
      const points = letteredPoints(plan, plot, centre);
      return finished({
        shapes: [...similarFigures(plan, plot), ...absolute, ...relative.shapes, ...points.shapes],
        tags: [...points.tags, ...relative.tags],
      });
    },
  };
}
