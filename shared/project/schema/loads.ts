import { z } from 'zod';
import type { Quantity } from '../../basics/units/quantities.ts';
import { amount, caption, meaning, position, real, reference, section, withDefault } from './common.ts';
import { DEFAULT_PROGRESSION, DRIVE_DEFAULTS } from './defaults.ts';
import { motorCurveSchema } from './drive.ts';

const column = z.array(real).min(2);
const columnOf = (quantity: Quantity) => meaning(column, { quantity });
const byTravel = z.union([
  z.number(),
  z.string(),
  section({ travel: columnOf('angle'), value: column }),
  section({ time: columnOf('time'), value: column }),
]);
const magnitude = (quantity: Quantity) => meaning(byTravel, { quantity });

const link = reference('link');
const point = reference('point');
const links = z.tuple([link, link]);
const points = z.tuple([point, point]);

const when = withDefault(z.enum(['always', 'resisting']), 'always');
const scale = withDefault(real, 1);
const phase = withDefault(amount('angle'), 0);
/** With a bore, the values are pressures on a piston of that diameter. */
const bore = amount('length').optional();
const forceOrPressure = { quantity: 'force', shownAs: { quantity: 'pressure', when: 'bore' } } as const;
const strokePositions = meaning(column, { shownAs: { quantity: 'length', when: 'measure', equals: 'length' } });

const elastic = (rate: Quantity, deflection: Quantity, value: Quantity) => ({
  stiffness: amount(rate).optional(),
  curve: section({ deflection: columnOf(deflection), value: columnOf(value) }).optional(),
});

const viscous = (rate: Quantity, velocity: Quantity, value: Quantity) => ({
  damping: amount(rate).optional(),
  curve: section({ velocity: columnOf(velocity), value: columnOf(value) }).optional(),
});

const load = <Shape extends z.ZodRawShape>(shape: Shape) => section({ ...shape, ...caption });

export const loadSchema = z.discriminatedUnion('type', [
  load({
    type: z.literal('force'),
    link,
    point,
    direction: amount('angle'),
    axes: withDefault(z.enum(['world', 'link']), 'world'),
    magnitude: meaning(byTravel, forceOrPressure),
    when,
    scale,
    phase,
    bore,
  }),
  load({ type: z.literal('torque'), link, magnitude: magnitude('torque'), when, scale, phase }),
  load({
    type: z.literal('stroke'),
    joint: reference('joint'),
    strokes: z.array(section({ position: strokePositions, value: meaning(column, forceOrPressure) })).min(1),
    head: withDefault(z.enum(['forward', 'back']), 'forward'),
    measure: withDefault(z.enum(['fraction', 'length']), 'fraction'),
    scale,
    phase,
    bore,
  }),
  load({
    type: z.literal('spring'),
    links,
    points,
    length: amount('length'),
    ...elastic('stiffness', 'length', 'force'),
  }),
  load({
    type: z.literal('gas-spring'),
    links,
    points,
    length: amount('length'),
    stroke: amount('length'),
    force: amount('force'),
    progression: withDefault(real, DEFAULT_PROGRESSION),
  }),
  load({
    type: z.literal('torsion-spring'),
    links,
    angle: withDefault(amount('angle'), 0),
    ...elastic('torsionalStiffness', 'angle', 'torque'),
  }),
  load({ type: z.literal('damper'), links, points, ...viscous('damping', 'velocity', 'force') }),
  load({ type: z.literal('torsion-damper'), links, ...viscous('torsionalDamping', 'angularVelocity', 'torque') }),
  load({
    type: z.literal('motor'),
    links,
    motor: motorCurveSchema,
    ratio: withDefault(real, 1),
    efficiency: withDefault(real, DRIVE_DEFAULTS.efficiency),
  }),
  load({
    type: z.literal('thread'),
    link,
    point,
    fell: position,
    backRest: position,
    preload: amount('force'),
    stiffness: amount('stiffness'),
    length: amount('length').optional(),
    fellMovement: withDefault(magnitude('length'), 0),
  }),
]);

export type LoadEntry = z.infer<typeof loadSchema>;
export type LoadEntryOf<Type extends LoadEntry['type']> = Extract<LoadEntry, { type: Type }>;
export type MagnitudeEntry = z.infer<typeof byTravel>;
