import { z } from 'zod';
import { MATERIALS } from '../data/materials.ts';
import {
  amount,
  defining,
  keyedBy,
  meaning,
  position,
  realPair,
  reference,
  section,
  withDefault,
  wording,
} from './common.ts';
import { driverSchema, stopSchema } from './drivers.ts';
import { jointSchema } from './joints.ts';
import { loadSchema } from './loads.ts';

const length = amount('length');

const size = length.optional();
const substance = { material: z.enum(MATERIALS).optional(), density: amount('density').optional() };

const bodySchema = z.discriminatedUnion('shape', [
  section({ shape: z.literal('bar'), ...substance, length: size, width: size, thickness: size }),
  section({ shape: z.literal('rod'), ...substance, length: size, diameter: size }),
  section({ shape: z.literal('tube'), ...substance, length: size, diameter: size, wall: size }),
  section({ shape: z.literal('plate'), ...substance, thickness: size, margin: size }),
  section({ shape: z.literal('disc'), ...substance, diameter: size, thickness: size }),
]);

const linkSchema = section({
  points: defining('point', position),
  mass: amount('mass').optional(),
  centre: position.optional(),
  inertia: amount('inertia').optional(),
  body: bodySchema.optional(),
  /** Lines that move with the link, in its own axes and in millimetres; see `writePolylines`. */
  outline: z.string().optional(),
  counterweight: section({ mass: amount('mass'), at: position }).optional(),
  label: wording.optional(),
});

const angle = amount('angle');

/** Links, joints and the driver may be missing, so that an unfinished mechanism saves and reopens. */
export const linkageSchema = section({
  links: defining('link', linkSchema).optional(),
  joints: defining('joint', jointSchema).optional(),
  driver: section({
    joint: reference('joint'),
    speed: amount('angularVelocity'),
    start: withDefault(angle, 0),
  }).optional(),
  cycle: withDefault(angle, 360),
  drivers: defining('driver', driverSchema).optional(),
  duration: amount('time').optional(),
  stops: defining('stop', stopSchema).optional(),
  near: keyedBy('point', position).optional(),
  nearAngles: keyedBy('link', angle).optional(),
  changePoint: withDefault(z.enum(['smooth', 'keep-assembly']), 'smooth'),
  gravity: meaning(realPair, { quantity: 'gravity' }).optional(),
  loads: defining('load', loadSchema).optional(),
  output: reference('link').optional(),
  limits: section({ pressureAngle: angle.optional(), transmissionAngle: angle.optional() }).optional(),
});

export type BodyEntry = z.infer<typeof bodySchema>;
export type LinkEntry = z.infer<typeof linkSchema>;
export type LinkageEntry = z.infer<typeof linkageSchema>;
