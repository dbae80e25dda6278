import {
  boxAround,
  distance,
  dot,
  perpendicular,
  rotated,
  scaled,
  subtract,
  type Vector,
} from '../../../basics/geometry.ts';
import type { Language } from '../../../basics/i18n/text.ts';
import { forceTexts } from '../../../basics/i18n/texts/graphical.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { centreOf, EMPTY_BOX } from '../../drawing/bounds.ts';
import { finished, merged, type Sketch } from '../../drawing/labels.ts';
import { line, type Pen } from '../../drawing/marks.ts';
import { support } from '../../drawing/mechanism/symbols.ts';
import type { Polyline } from '../../drawing/shapes.ts';
import type { Figure } from '../blocks.ts';
import { sketchArms, type DrawnArm } from './arms.ts';
import { ACTION_TONES, ARROW_LENGTHS, coupleArrow, forceArrow } from './force-figures.ts';
import type { Instant } from './instant.ts';
import type { Lever, LeverTerm } from './lever.ts';
import type { Image, MotionPolygon } from './motion-polygon.ts';
import { letteredPoints, similarFigures, type PolygonPlot } from './motion-polygon-figure.ts';

const POLE: Vector = [0, 0];
/** The arm of a force whose moment is less than this share of the maximum is not drawn. */
const MIN_MOMENT = 1e-6;

/** Turned a quarter turn clockwise, a velocity v gives F the moment F·v about the pole. */
const turn = (velocity: Vector): Vector => rotated(velocity, -90);

/** The perpendicular from the pole to a force's line of action. Its id is like `arm.weight.rod`. */
function armOf({ action: { kind, id, force }, label }: LeverTerm, at: Vector, language: Language): DrawnArm {
  const foot = subtract(at, scaled(force, dot(at, force) / dot(force, force)));
  return { id: `arm.${kind}.${id}`, text: `h_{${label[language].replace(/[_^{}]/g, '')}}`, about: POLE, at, foot };
}

/** The link's base point and the one furthest from it, unless it has only one. */
export function endsOf({ figures }: MotionPolygon, link: number): Image[] {
  const [base, ...others] = figures.find((figure) => figure.link === link)?.images ?? [];
  const [far] = others
    .filter(({ role }) => role !== 'centre')
    .sort((a, b) => distance(b.place, base.place) - distance(a.place, base.place));
  return far && distance(far.place, base.place) > 0 ? [base, far] : [];
}

/** A couple goes onto the lever as two forces M/l across its link. One at a fixed point has no arm, and is left out. */
function pairOf(ends: readonly Image[], couple: number, symbol: string, plot: PolygonPlot, pen: Pen): Sketch[] {
  const across = scaled(perpendicular(subtract(ends[1].place, ends[0].place)), couple);
  const text = `${symbol}/l_{${ends[0].name}${ends[1].name}}`;
  return ends.flatMap(({ value, role }, end) =>
    role === 'fixed' ? [] : [forceArrow(plot(value), scaled(across, end === 0 ? -1 : 1), 11, text, pen)],
  );
}

function bars({ images, relations }: MotionPolygon, plot: PolygonPlot): Polyline[] {
  const pen = { layer: 'links', weight: 'heavy' } as const;
  const held = images.filter(({ role }) => role === 'joint' || role === 'guide');
  return [
    ...held.map(({ name, value }) => line([POLE, plot(value)], { ...pen, id: name })),
    ...relations.map(({ point, base }) => line([plot(base.value), plot(point.value)], pen)),
  ];
}

/** The velocity polygon turned a quarter turn, as a rigid lever on its pole, with each force at its point's image. */
export function leverFigure(instant: Instant, velocities: MotionPolygon, lever: Lever): Figure {
  const points = [POLE, ...velocities.images.map(({ value }) => value), ...lever.terms.map(({ velocity }) => velocity)];
  const extent = boxAround(points.map(turn)) ?? EMPTY_BOX;
  const greatest = Math.max(...lever.terms.map(({ power }) => Math.abs(power)));
  return {
    type: 'figure',
    id: 'lever',
    title: forceTexts.lever,
    // It needs more room than the velocity polygon, so its scale has a symbol of its own.
    measures: { quantity: 'velocity', symbol: 'μ′_{v}' },
    extent,
    margin: 20,
    size: 1.5,
    draw(scale, { language }) {
      const plot: PolygonPlot = (value) => scaled(turn(value), 1 / scale);
      const centre = scaled(centreOf(extent), 1 / scale);
      const couple = (link: number, effort: number, symbol: string, at: Vector, pen: Pen): Sketch[] => {
        const ends = endsOf(velocities, link);
        return ends.length > 0 ? pairOf(ends, effort, symbol, plot, pen) : [coupleArrow(at, effort, 5, symbol, pen)];
      };
      const loads = lever.terms.flatMap(({ action: { kind, link, force }, of, effort, label, velocity }) => {
        const symbol = label[language];
        const [at, pen] = [plot(velocity), { layer: 'loads', tone: ACTION_TONES[kind] }];
        return of === 'couple'
          ? couple(link, effort, symbol, at, pen)
          : [forceArrow(at, force, ARROW_LENGTHS[kind], symbol, pen)];
      });
      const balancing = couple(instant.order[1], lever.torque, SYMBOLS.balancingTorque[language], POLE, {
        layer: 'loads',
        tone: 1,
      });
      const levers = bars(velocities, plot);
      const arms = sketchArms(
        lever.terms
          .filter(({ of, power }) => of === 'force' && Math.abs(power) > MIN_MOMENT * greatest)
          .map((term) => armOf(term, plot(term.velocity), language)),
        levers.map(({ points: [from, to] }) => [from, to]),
      );
      const stand = support(POLE, centre[1] < 0 ? 180 : 0, { layer: 'frame' });
      const body = {
        shapes: [...stand, ...similarFigures(velocities, plot), ...arms.shapes, ...levers],
        tags: [],
      };
      const lettered = letteredPoints(velocities, plot, centre);
      return finished(merged([body, lettered, ...loads, ...balancing, { shapes: [], tags: arms.tags }]));
    },
  };
}
