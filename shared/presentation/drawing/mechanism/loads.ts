import { unitVector, distance, perpendicular, subtract, type Vector } from '../../../basics/geometry.ts';
import type {
  Load,
  Magnitude,
  MotorLoad,
  ThreadLoad,
  TorsionDamperLoad,
  TorsionSpringLoad,
} from '../../../project/model/loads.ts';
import { greatest, least } from '../../../results/statistics.ts';
import { ownSymbol } from '../../../results/symbols.ts';
import type { Sketch, Tag } from '../labels.ts';
import { arcArrow, arrow, between, circle, line, polar, spot, type Pen } from '../marks.ts';
import type { Shape } from '../shapes.ts';
import { BARREL, cylinder } from './cylinder.ts';
import { COIL_RADIUS, damper, HALF_WIDTH, spring, torsionDamper, torsionSpring } from './load-parts.ts';
import { BLOCK, MOTOR_RADIUS, PIN_RADIUS } from './symbols.ts';
import type { MechanismProjection } from './view.ts';

const ARROW_LENGTH = 14;
const COUPLE_RADIUS = 7;

/** The sign of the value that is greatest in magnitude. */
const signOfPeak = (values: readonly number[]): number => (greatest(values) >= -least(values) ? 1 : -1);

const directionOf = (magnitude: Magnitude): number =>
  signOfPeak(typeof magnitude === 'number' ? [magnitude] : magnitude.value);

/** A force or a torque is lettered with its own symbol, if it has one, and any other load with its label. */
function loadTag(
  { options }: MechanismProjection,
  load: Load,
  near: Vector,
  toward: Vector,
  { layer, tone, part }: Pen,
): Tag {
  const symbol = ['force', 'stroke', 'torque'].includes(load.type) ? ownSymbol(load) : undefined;
  return { text: (symbol ?? load.label)[options.language ?? 'en'], plain: !symbol, near, toward, layer, tone, part };
}

/** The middle of a link's points, on the drawing. */
export function middleOf(view: MechanismProjection, link: number): Vector {
  const points = view.linkage.links[link].points.map(({ at }) => at);
  const middle = points.reduce((mean, point, i) => between(mean, point, 1 / (i + 1)), [0, 0]);
  return view.at(link, middle);
}

/** An arrow at an angle in degrees, whose tip stops `gap` short of the point. */
function push(view: MechanismProjection, load: Load, at: Vector, angle: number, gap: number, pen: Pen): Sketch {
  const tail = polar(at, -ARROW_LENGTH - gap, angle);
  const tip = polar(at, -gap, angle);
  const above = unitVector(angle + (unitVector(angle)[0] < 0 ? -90 : 90));
  return { shapes: arrow(tail, tip, pen), tags: [loadTag(view, load, between(tail, tip, 0.35), above, pen)] };
}

/** A disc, with an arrow in the direction in which it drives. */
const motorSymbol = (at: Vector, direction: number, pen: Pen): Shape[] => [
  circle(at, MOTOR_RADIUS, { ...pen, fill: pen.tone, opacity: 0.22 }),
  ...arcArrow(at, COIL_RADIUS, 90 - 80 * direction, 90 + 80 * direction, pen),
];

/** Round the pin that the two links share, or else round the middle of the moving one. */
function torsionSymbol(
  view: MechanismProjection,
  load: TorsionSpringLoad | TorsionDamperLoad | MotorLoad,
  pen: Pen,
): Sketch {
  const { links } = view.linkage;
  const link = load.link || load.from;
  const others = links[link === load.link ? load.from : load.link].points;
  const shared = links[link].points.find(({ name }) => others.some((other) => other.name === name));
  const at = shared ? view.at(link, shared.at) : middleOf(view, link);
  const shapes =
    load.type === 'motor'
      ? motorSymbol(at, Math.sign(load.ratio) * (link === load.link ? 1 : -1), pen)
      : (load.type === 'torsion-spring' ? torsionSpring : torsionDamper)(at, view.angle(link), pen);
  return { shapes, tags: [{ ...loadTag(view, load, at, [0, 1], pen), gap: COIL_RADIUS + 2 }] };
}

/** From the cloth fell through the eye to the back rest's roller, over the dotted threading line. */
function threadSymbol(view: MechanismProjection, load: ThreadLoad, pen: Pen): Sketch {
  const [fell, eye, rest] = [view.onPaper(load.fell), view.at(load.link, load.at), view.onPaper(load.backRest)];
  const shapes = [
    line([fell, rest], { ...pen, weight: 'thin', dash: 'dotted' }),
    line([fell, eye, rest], { ...pen, weight: 'thin' }),
    spot(fell, pen, 0.9),
    circle(polar(rest, 2, -90), 2, { ...pen, fill: 'paper' }),
  ];
  return { shapes, tags: [loadTag(view, load, between(eye, rest, 0.7), [0, 1], pen)] };
}

/** A link's counterweight, on a stem from the link's nearest point. */
export function counterweightSymbol(view: MechanismProjection, link: number): Shape[] {
  const { counterweight, points } = view.linkage.links[link];
  if (!counterweight?.mass || view.options.light) return [];
  const at = view.at(link, counterweight.at);
  const [stem = at] = points.map((point) => view.at(link, point.at)).sort((a, b) => distance(a, at) - distance(b, at));
  const pen = view.linkPen(link);
  return [line([stem, at], pen), circle(at, 3, { ...pen, fill: pen.tone ?? 'ink' })];
}

/** A load's symbol. It shows where and which way the load acts, and is not to scale. */
export function loadSymbol(view: MechanismProjection, load: Load): Sketch {
  const pen = view.pen('loads', { type: 'load', id: load.id }, 'danger');
  switch (load.type) {
    case 'force':
      return push(
        view,
        load,
        view.at(load.link, load.at),
        load.direction + (load.turnsWithLink ? view.angle(load.link) : 0) + (directionOf(load.magnitude) < 0 ? 180 : 0),
        PIN_RADIUS,
        pen,
      );
    case 'stroke': {
      const direction = -load.head * signOfPeak(load.strokes.flatMap(({ value }) => value));
      return push(
        view,
        load,
        view.at(load.link, load.at),
        view.angle(load.link) + (direction < 0 ? 180 : 0),
        BLOCK.halfLength,
        pen,
      );
    }
    case 'torque': {
      const [at, direction] = [middleOf(view, load.link), directionOf(load.magnitude)];
      const shapes = arcArrow(at, COUPLE_RADIUS, 90 - 100 * direction, 90 + 100 * direction, pen);
      return { shapes, tags: [loadTag(view, load, polar(at, COUPLE_RADIUS, 60), [1, 1], pen)] };
    }
    case 'spring':
    case 'damper': {
      const [from, to] = [view.at(load.from.link, load.from.at), view.at(load.link, load.at)];
      const tag = {
        ...loadTag(view, load, between(from, to), perpendicular(subtract(to, from)), pen),
        gap: HALF_WIDTH + 1,
      };
      if (load.type === 'spring' && load.gas) {
        const [closed, open] = [load.length - load.gas.stroke, load.length].map((end) => end / view.options.scale);
        return { shapes: cylinder(from, to, [closed, open], BARREL.gasSpring, pen), tags: [tag] };
      }
      return { shapes: (load.type === 'spring' ? spring : damper)(from, to, pen), tags: [tag] };
    }
    case 'torsion-spring':
    case 'torsion-damper':
    case 'motor':
      return torsionSymbol(view, load, pen);
    case 'thread':
      return threadSymbol(view, load, pen);
  }
}
