import { add, angleOf, boxAround, unitVector, distance, norm, scaled, type Vector } from '../../../basics/geometry.ts';
import type { Language, Text } from '../../../basics/i18n/text.ts';
import { forceTexts } from '../../../basics/i18n/texts/graphical.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { timedResultTexts } from '../../../basics/i18n/texts/timed-content.ts';
import { pivotOf } from '../../../project/model/linkage.ts';
import { centreOf, EMPTY_BOX } from '../../drawing/bounds.ts';
import { finished, merged, type Sketch } from '../../drawing/labels.ts';
import { arcArrow, arrow, circle, polar, type Pen } from '../../drawing/marks.ts';
import type { Tone } from '../../drawing/shapes.ts';
import type { Figure } from '../blocks.ts';
import { daggered } from '../stiffness.ts';
import type { Action } from './actions.ts';
import { sketchArms, type Segment } from './arms.ts';
import { cornersOfForces, type FreeBody } from './free-body.ts';
import type { Instant } from './instant.ts';
import { momentsOf } from './moments.ts';
import { besideVector } from './motion-polygon-figure.ts';
import { barsOf, extentOfLinks, LENGTH_SCALE, numbersOf, sketchLinks } from './scheme-figures.ts';

export const ACTION_TONES: Record<Action['kind'], Tone> = {
  load: 'danger',
  weight: 2,
  inertia: 3,
  reaction: 0,
  actuator: 1,
};

/** On a free body an arrow shows only where and which way a force acts. Lengths differ so that none hides another, mm. */
export const ARROW_LENGTHS: Record<Action['kind'], number> = {
  load: 21,
  weight: 9,
  inertia: 13,
  reaction: 17,
  actuator: 19,
};
/** Couples about one point are drawn on rings, each this much outside the last, mm. */
const RINGS = { first: 7, step: 2.6 } as const;

/** A side shorter than this goes without a name, mm; the table still has it. */
const SHORTEST_NAMED = 0.8;

export function forceArrow(at: Vector, force: Vector, length: number, text: string, pen: Pen): Sketch {
  if (norm(force) === 0) return merged([]);
  const tip = polar(at, length, angleOf(force));
  return {
    shapes: arrow(at, tip, pen),
    tags: [{ text, near: tip, toward: force, gap: 0.7, layer: 'text', tone: pen.tone }],
  };
}

export function coupleArrow(at: Vector, couple: number, radius: number, text: string, pen: Pen): Sketch {
  if (couple === 0) return merged([]);
  const [from, to] = [90 - 75 * Math.sign(couple), 90 + 75 * Math.sign(couple)];
  const tag = { text, near: polar(at, radius, 65), toward: unitVector(65), gap: 0.7, layer: 'text', tone: pen.tone };
  return { shapes: arcArrow(at, radius, from, to, pen), tags: [tag] };
}

const withScript = (symbol: string, script: string): string => symbol.replace(/_|$/, `^{${script}}$&`);

/** A reaction's parts along and across its link, unless it is all one or the other. */
function partsOf(
  { splits }: FreeBody,
  action: Action,
  language: Language,
): { symbol: string; script: string; force: Vector }[] {
  const split = splits.find((candidate) => candidate.action === action);
  if (!split || Math.min(norm(split.normal), norm(split.tangential)) <= 1e-9 * norm(action.force)) return [];
  return [
    { symbol: withScript(action.label[language], 'n'), script: 'n', force: split.normal },
    { symbol: withScript(action.label[language], 'τ'), script: 'τ', force: split.tangential },
  ];
}

export function nameOfBody(instant: Instant, { group, links }: FreeBody): Text {
  const numbers = numbersOf(instant, links);
  if (!instant.linkage.driver && links.length === 1) return timedResultTexts.link({ links: numbers });
  return group === undefined ? forceTexts.driver({ link: numbers }) : forceTexts.group({ links: numbers });
}

export const idOfBody = ({ group }: FreeBody): string => (group === undefined ? 'driver' : `group-${group + 1}`);

function ringAt(at: Vector, inside: readonly Action[], scale: number): number {
  const near = inside.filter((other) => other.couple !== 0 && distance(other.at, at) / scale < RINGS.first);
  return RINGS.first + RINGS.step * near.length;
}

function actionArrows(body: FreeBody, action: Action, scale: number, language: Language): Sketch[] {
  const { kind, force, couple } = action;
  const [symbol, coupleSymbol] = [action.label[language], action.coupleLabel[language]];
  const [at, pen] = [scaled(action.at, 1 / scale), { layer: 'loads', tone: ACTION_TONES[kind] }];
  const parts = partsOf(body, action, language);
  return [
    ...(parts.length > 0 ? parts : [{ symbol, force }]).map((part) =>
      forceArrow(at, part.force, ARROW_LENGTHS[kind], daggered(part.symbol, action.isIndeterminate), pen),
    ),
    coupleArrow(
      at,
      couple,
      ringAt(action.at, body.actions.slice(0, body.actions.indexOf(action)), scale),
      coupleSymbol,
      pen,
    ),
  ];
}

const shaftsOf = ({ shapes }: Sketch): Segment[] =>
  shapes.flatMap((shape): Segment[] =>
    shape.type === 'polyline' && shape.points.length === 2 ? [[shape.points[0], shape.points[1]]] : [],
  );

/** The body to scale, with an arrow for each force and couple on it, and the forces' arms. An arm's id is like `arm.h_{1}`. */
export function freeBodyFigure(instant: Instant, body: FreeBody): Figure {
  const arms = momentsOf(instant, body).flatMap(({ about, arms: own }) => own.map((arm) => ({ ...arm, about })));
  return {
    type: 'figure',
    id: `free-body.${idOfBody(body)}`,
    title: forceTexts.freeBody({ body: nameOfBody(instant, body) }),
    measures: LENGTH_SCALE,
    extent: extentOfLinks(instant, body.links, [...body.actions.map(({ at }) => at), ...arms.map(({ foot }) => foot)]),
    margin: 22,
    ...(body.group === undefined
      ? { size: 0.5 }
      : { size: 0.7 * Math.max(body.links.length, instant.linkage.driver ? 1 : 2) ** 0.85, family: 'free-bodies' }),
    draw(scale, { language }) {
      const pivot = pivotOf(instant.linkage, body.links[0]) ?? [0, 0];
      const torque = coupleArrow(
        scaled(pivot, 1 / scale),
        body.torque ?? 0,
        ringAt(pivot, body.actions, scale),
        SYMBOLS.balancingTorque[language],
        {
          layer: 'loads',
          tone: 1,
        },
      );
      const arrows = body.actions.flatMap((action) => actionArrows(body, action, scale, language));
      const onPaper = (world: Vector): Vector => scaled(world, 1 / scale);
      const dimensions = sketchArms(
        arms.map(({ symbol, about, action, foot }) => ({
          id: `arm.${symbol}`,
          text: symbol,
          about: onPaper(about),
          at: onPaper(action.at),
          foot: onPaper(foot),
        })),
        [...body.links.flatMap((link) => barsOf(instant, link, scale)), ...arrows.flatMap(shaftsOf)],
      );
      const links = sketchLinks(
        instant,
        body.links,
        scale,
        { centres: true },
        merged([...arrows, torque, { ...dimensions, shapes: [] }]),
      );
      return finished(merged([{ ...dimensions, tags: [] }, links]));
    },
  };
}

interface Side {
  id: string;
  symbol: string;
  from: Vector;
  force: Vector;
  pen: Partial<Pen>;
}

/** The sides, then the parts of the outer reactions, and in a dyad the diagonal that is its inner reaction. */
function sidesOf(body: FreeBody, language: Language): Side[] {
  const { actions, inner, links } = body;
  const corners = cornersOfForces(actions);
  const sides = actions.flatMap((action, i): Side[] => {
    const { kind, id, force } = action;
    const symbol = action.label[language];
    const tone = ACTION_TONES[kind];
    // The normal parts meet where the polygon closes.
    const parts = i === 0 ? partsOf(body, action, language) : partsOf(body, action, language).reverse();
    const drawn = parts.map((part, n): Side => {
      const from = n === 0 ? corners[i] : add(corners[i], parts[0].force);
      const named = daggered(part.symbol, action.isIndeterminate);
      return {
        ...part,
        id: `part.${withScript(action.symbol, part.script)}`,
        symbol: named,
        from,
        pen: { tone, weight: 'thin' },
      };
    });
    return [
      { id: `${kind}.${id}`, symbol: daggered(symbol, action.isIndeterminate), from: corners[i], force, pen: { tone } },
      ...drawn,
    ];
  });
  if (links.length !== 2 || inner.length !== 1) return sides;
  const from = corners[actions.filter(({ link }) => link === links[0]).length];
  const [{ id, force }] = inner;
  const symbol = daggered(inner[0].label[language], inner[0].isIndeterminate);
  return [...sides, { id: `inner.${id}`, symbol, from, force, pen: { tone: 'ink', dash: 'dashed', weight: 'thin' } }];
}

/** The closed polygon of the forces on a body, from the origin. A side's id is like `reaction.A` or `weight.rod`. */
export function forcePolygonFigures(instant: Instant, body: FreeBody): Figure[] {
  const sidesIn = (language: Language): Side[] => sidesOf(body, language).filter(({ force }) => norm(force) > 0);
  const sides = sidesIn('en');
  if (sides.length === 0) return [];
  const extent = boxAround(sides.flatMap(({ from, force }) => [from, add(from, force)])) ?? EMPTY_BOX;
  const draw = (scale: number, language: Language): Sketch[] =>
    sidesIn(language).map(({ id, symbol, from, force, pen }) => {
      const [start, end, centre] = [from, add(from, force), centreOf(extent)].map((point) => scaled(point, 1 / scale));
      const named = norm(force) / scale >= SHORTEST_NAMED;
      return {
        shapes: arrow(start, end, { layer: 'vectors', id, ...pen }),
        tags: named ? [besideVector(start, end, centre, { text: symbol, tone: pen.tone })] : [],
      };
    });
  const origin = { shapes: [circle([0, 0], 0.7, { layer: 'vectors', fill: 'paper' })], tags: [] };
  return [
    {
      type: 'figure',
      id: `force-polygon.${idOfBody(body)}`,
      title: forceTexts.polygon({ body: nameOfBody(instant, body) }),
      measures: { quantity: 'force', symbol: 'μ_{F}' },
      extent,
      size: body.group === undefined ? 0.7 : 1.1,
      draw: (scale, { language }) => finished(merged([...draw(scale, language), origin])),
    },
  ];
}
