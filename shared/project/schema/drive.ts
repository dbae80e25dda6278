import { z } from 'zod';
import { amount, keyedBy, meaning, name, percentage, real, reference, section, withDefault } from './common.ts';
import { DRIVE_DEFAULTS } from './defaults.ts';
import { cylinderSchema, servoSchema } from './sizing.ts';

const optional = real.optional();
const length = amount('length').optional();
const inertia = withDefault(amount('inertia'), 0);
const speed = amount('angularVelocity');
const column = z.array(real).min(2);

const transmissionSchema = section({
  ratio: optional,
  train: reference('gear').optional(),
  efficiency: withDefault(real, DRIVE_DEFAULTS.efficiency),
  inertia,
});

const flywheelSchema = section({
  parameters: keyedBy('parameter', real).optional(),
  shape: withDefault(z.enum(['disc', 'rim']), 'disc'),
  shaft: withDefault(z.enum(['driver', 'motor']), 'driver'),
  ratio: optional,
  inertia: amount('inertia').optional(),
  diameter: length,
  widthRatio: withDefault(real, DRIVE_DEFAULTS.widthRatio),
  boreRatio: optional,
  density: withDefault(amount('density'), DRIVE_DEFAULTS.density),
  maxRimSpeed: withDefault(amount('velocity'), DRIVE_DEFAULTS.maxRimSpeed),
});

const nameplate = { power: amount('power'), speed, synchronousSpeed: speed.optional() };
const rating = { ...nameplate, inertia };
const kloss = { breakdownRatio: withDefault(real, DRIVE_DEFAULTS.breakdownRatio), startingRatio: optional };

const curve = {
  speed: meaning(column, { quantity: 'angularVelocity' }),
  torque: meaning(column, { quantity: 'torque' }),
};

/** A motor's torque against its speed, for a load. It has no inertia of its own. */
export const motorCurveSchema = z.discriminatedUnion('type', [
  section({ type: z.literal('induction'), ...nameplate, ...kloss }),
  section({ type: z.literal('constant'), torque: amount('torque') }),
  section({ type: z.literal('table'), ...curve }),
]);

const motorSchema = z.discriminatedUnion('type', [
  section({
    type: z.literal('catalogue'),
    name: name.optional(),
    housing: z.enum(['enclosed', 'protected']).optional(),
    synchronousSpeed: speed.optional(),
    reserve: withDefault(percentage, 0),
    list: z
      .array(section({ name, ...rating }))
      .min(1)
      .optional(),
    ...kloss,
  }),
  section({ type: z.literal('induction'), name: name.optional(), ...rating, ...kloss }),
  section({ type: z.literal('constant'), torque: amount('torque').optional(), inertia }),
  section({ type: z.literal('table'), ...curve, inertia }),
]);

export const driveSchema = section({
  fluctuation: optional,
  transmission: transmissionSchema.optional(),
  flywheel: flywheelSchema.optional(),
  motor: motorSchema.optional(),
  startSpeed: withDefault(speed, 0),
  balancing: section({ share: percentage.optional(), crankRadius: length, rockerRadius: length }).optional(),
  cylinders: keyedBy('driver', cylinderSchema).optional(),
  servos: keyedBy('driver', servoSchema).optional(),
});

export type DriveEntry = z.infer<typeof driveSchema>;
export type MotorEntry = z.infer<typeof motorSchema>;
export type MotorCurveEntry = z.infer<typeof motorCurveSchema>;
