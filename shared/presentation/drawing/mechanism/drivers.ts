import { angleOf, distance, perpendicular, subtract, unitVector, type Vector } from '../../../basics/geometry.ts';
import type { Coordinate, CoordinateOf } from '../../../project/model/coordinate.ts';
import { groundPivot, isFree, jointOn, pivotOf, type Pin, type TimedDriver } from '../../../project/model/linkage.ts';
import { profileOf } from '../../../project/model/motion/profile.ts';
import { merged, type Sketch, type Tag } from '../labels.ts';
import { arcArrow, arrow, between, circle, polar, type Pen } from '../marks.ts';
import type { Part, Shape } from '../shapes.ts';
import { BARREL, cylinder } from './cylinder.ts';
import { middleOf } from './loads.ts';
import { BLOCK, MOTOR_RADIUS, PIN_RADIUS } from './symbols.ts';
import type { MechanismProjection } from './view.ts';

/* Sizes are in millimetres, whatever the scale. */
const DRIVER_RADIUS = 8;
const ARROW_LENGTH = 13;
/** From a slider's axis to its arrow, which clears the hatching of a fixed guide. */
const BESIDE_BLOCK = BLOCK.halfHeight + 5;

/** 1 if a coordinate rises and −1 if it falls. Each gets an arrowhead. */
type Directions = readonly number[];

/** Shapes, and the place for their label. */
type DriverSymbol = { shapes: Shape[] } & Pick<Tag, 'near' | 'toward' | 'gap'>;

function crankArrow(view: MechanismProjection): Sketch[] {
  const { driver, joints } = view.linkage;
  const pivot = driver && view.shows(driver.link) ? pivotOf(view.linkage, driver.link) : undefined;
  if (!driver || !pivot) return [];
  const at = view.onPaper(pivot);
  const part: Part = { type: 'driver', id: joints[driver.joint].id };
  const pen = view.pen('loads', part, 'accent');
  const half = 45 * Math.sign(driver.speed);
  const tag = {
    text: 'ω',
    near: polar(at, DRIVER_RADIUS, 90),
    toward: [0, 1],
    layer: 'text',
    tone: pen.tone,
    part,
  } as const;
  return [{ shapes: arcArrow(at, DRIVER_RADIUS, 90 - half, 90 + half, pen), tags: [tag] }];
}

/** Both, unless the driver only ever moves in one direction. */
function directionsOf({ motion }: TimedDriver, duration = 1): Directions {
  const { samples, peaks } = profileOf(motion, duration);
  const taken = [1, -1].filter((direction) => samples.some(({ jet }) => direction * jet[1] > 1e-6 * peaks[1]));
  return taken.length === 1 ? taken : [1, -1];
}

/** Each arrow of a pair starts in the middle, so that no line is drawn twice. */
const tailOf = (directions: Directions): number => (directions.length > 1 ? 0 : -1);

function straightArrows(middle: Vector, half: number, angle: number, directions: Directions, pen: Pen): Shape[] {
  return directions.flatMap((direction) =>
    arrow(polar(middle, tailOf(directions) * direction * half, angle), polar(middle, direction * half, angle), pen),
  );
}

/** The pin about which an angle is measured: its own, or else its link's ground pivot. */
export function pinOf({ linkage }: MechanismProjection, { joint, second }: CoordinateOf<'angle'>): Pin | undefined {
  const own = joint === undefined ? groundPivot(linkage, second) : linkage.joints[joint];
  return own?.type === 'pin' ? own : undefined;
}

/** An arc round the pin, clear of a ground pivot's stand, or across the driven link. A motor is a disc on the pin. */
function rotarySymbol(
  view: MechanismProjection,
  angle: CoordinateOf<'angle'>,
  directions: Directions,
  pen: Pen,
): DriverSymbol {
  const pin = pinOf(view, angle);
  const middle = middleOf(view, angle.second);
  const at = pin ? view.at(angle.second, jointOn(pin, angle.second)) : middle;
  const onFrame = pin && (pin.first === 0 || pin.second === 0);
  const alongLink = distance(at, middle) > 0 ? angleOf(subtract(middle, at)) : view.angle(angle.second) + 90;
  const side = onFrame ? (view.sweep.hanging.has(pin.point) ? -90 : 90) : alongLink;
  const arcs = directions.flatMap((direction) =>
    arcArrow(at, DRIVER_RADIUS, side + 55 * direction * tailOf(directions), side + 55 * direction, pen),
  );
  const motor = pin && !pen.dash ? [circle(at, MOTOR_RADIUS, { ...pen, fill: pen.tone, opacity: 0.22 })] : [];
  const labelSide = onFrame ? side : side + 40;
  return { shapes: [...motor, ...arcs], near: polar(at, DRIVER_RADIUS, labelSide), toward: unitVector(labelSide) };
}

/** An arrow beside a slider's block, or one that leaves a point in the prescribed direction. */
function linearSymbol(
  view: MechanismProjection,
  slide: CoordinateOf<'slide'>,
  directions: Directions,
  pen: Pen,
): DriverSymbol {
  const [at, angle] = [view.at(slide.second, slide.onSecond), view.angle(slide.first) + slide.angle];
  if (slide.joint === undefined) {
    const tip = polar(at, PIN_RADIUS + ARROW_LENGTH, angle);
    return { shapes: arrow(polar(at, PIN_RADIUS, angle), tip, pen), near: tip, toward: unitVector(angle) };
  }
  // The point's name is on the other side.
  const [x, y] = unitVector(angle + 90);
  const side = slide.first === 0 && y - 1e-6 * x < 0 ? angle + 90 : angle - 90;
  const near = polar(at, BESIDE_BLOCK, side);
  return { shapes: straightArrows(near, ARROW_LENGTH / 2, angle, directions, pen), near, toward: unitVector(side) };
}

/** A cylinder, or a dimension line if the distance is only prescribed. */
function distanceSymbol(
  view: MechanismProjection,
  { first, second, onFirst, onSecond }: CoordinateOf<'distance'>,
  { id }: TimedDriver,
  pen: Pen,
): DriverSymbol {
  const [from, to] = [view.at(first, onFirst), view.at(second, onSecond)];
  const [length, along] = [distance(from, to), subtract(to, from)];
  const toward = perpendicular(along);
  if (pen.dash) {
    const near = between(from, to);
    return { shapes: straightArrows(near, length / 2 - PIN_RADIUS, angleOf(along), [1, -1], pen), near, toward };
  }
  const [closed, open] = view.sweep.lengths.get(id)?.map((end) => end / view.options.scale) ?? [length, length];
  return {
    shapes: cylinder(from, to, [closed, open], BARREL.cylinder, pen),
    near: polar(from, 0.4 * closed, angleOf(along)),
    toward,
    gap: BARREL.cylinder + 1,
  };
}

/** An actuator is drawn in full lines. A coordinate that is free, or is prescribed but driven from elsewhere, is dashed. */
export function coordinateSketch(
  view: MechanismProjection,
  driver: TimedDriver,
  role: 'coordinate' | 'actuator',
): Sketch {
  const coordinate = driver[role];
  const part: Part = { type: 'driver', id: driver.id };
  const isActuator = role === 'actuator' && !isFree(driver);
  const isCylinder = isActuator && coordinate.type === 'distance';
  const plain = isCylinder
    ? view.pen(view.options.light ? 'positions' : 'links', part, view.options.light ? 'muted' : 'ink')
    : view.pen('loads', part, 'accent');
  const pen: Pen = {
    ...plain,
    ...(!isActuator && { dash: 'dashed' }),
    // An arrow already has the tone of a selected part.
    ...(!isCylinder && view.isHighlighted(part) && { weight: 'heavy' }),
  };
  const isUnknown = isFree(driver) || (isActuator && driver.isSeparate);
  const directions = isUnknown ? [1, -1] : directionsOf(driver, view.linkage.duration);
  const { shapes, ...place } =
    coordinate.type === 'distance'
      ? distanceSymbol(view, coordinate, driver, pen)
      : coordinate.type === 'angle'
        ? rotarySymbol(view, coordinate, directions, pen)
        : linearSymbol(view, coordinate, directions, pen);
  const name = driver.label[view.options.language ?? 'en'];
  const text = role === 'actuator' ? name : `${name}(t)`;
  return { shapes, tags: [{ ...place, text, plain: true, layer: 'text', tone: pen.tone, part }] };
}

const isShown = (view: MechanismProjection, { type, first, second }: Coordinate): boolean =>
  [first, second].every((link) => view.shows(link) || (link === 0 && type !== 'distance'));

/** The crank's arrow, or every driver's symbols. If they are not `wanted` the cylinders stay, as parts of the machine. */
export function driverSymbols(view: MechanismProjection, wanted: boolean): Sketch {
  const sketches = view.linkage.drivers.flatMap((driver) => {
    const roles = wanted && driver.isSeparate ? (['actuator', 'coordinate'] as const) : (['actuator'] as const);
    return roles
      .filter(
        (role) => isShown(view, driver[role]) && (wanted || (driver[role].type === 'distance' && !isFree(driver))),
      )
      .map((role) => coordinateSketch(view, driver, role));
  });
  return wanted ? merged([...crankArrow(view), ...sketches]) : { ...merged(sketches), tags: [] };
}
