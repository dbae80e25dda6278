import { z } from 'zod';
import { amount, caption, meaning, position, real, realPair, reference, section, withDefault } from './common.ts';

const length = amount('length');
const angle = amount('angle');
const links = z.tuple([reference('link'), reference('link')]);
const point = reference('point');
const friction = withDefault(real, 0);
const carrier = withDefault(reference('link'), 'frame');
const pressureAngle = withDefault(angle, 20);
const lengths = meaning(realPair, { quantity: 'length' });
const line = { through: position.optional(), angle: withDefault(angle, 0), ends: lengths.optional() };

const joint = <Shape extends z.ZodRawShape>(shape: Shape) => section({ ...shape, ...caption });

export const jointSchema = z.discriminatedUnion('type', [
  joint({ type: z.literal('pin'), links, point, friction, radius: withDefault(length, 0) }),
  joint({ type: z.literal('slider'), links, point, ...line, friction, length: withDefault(length, 0) }),
  joint({
    type: z.literal('slot'),
    links,
    point,
    ...line,
    centre: position.optional(),
    radius: length.optional(),
    arc: meaning(realPair, { quantity: 'angle' }).optional(),
    curve: z.array(position).optional(),
    closed: z.boolean().optional(),
    friction,
  }),
  joint({
    type: z.literal('gear'),
    links,
    carrier,
    ratio: real.optional(),
    gear: reference('gear').optional(),
    mesh: z.enum(['sun', 'ring']).optional(),
    phase: withDefault(angle, 0),
    pressureAngle,
  }),
  joint({
    type: z.literal('belt'),
    links,
    carrier,
    radii: lengths,
    phase: withDefault(angle, 0),
    crossed: z.boolean().optional(),
    preload: withDefault(amount('force'), 0),
  }),
  joint({ type: z.literal('rack'), links, carrier, radius: length, phase: withDefault(length, 0), pressureAngle }),
  joint({
    type: z.literal('cam'),
    links,
    cam: reference('cam'),
    axis: point,
    point,
    phase: withDefault(angle, 0),
    groove: z.boolean().optional(),
  }),
]);

export type JointEntry = z.infer<typeof jointSchema>;
export type JointEntryOf<T extends JointEntry['type']> = Extract<JointEntry, { type: T }>;
