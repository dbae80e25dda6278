import { z } from 'zod';
import type { Quantity } from '../../basics/units/quantities.ts';
import { amount, meaning, percentage, real, section, withDefault, wording } from './common.ts';
import { DEFAULT_BLEND, DEFAULT_LAW, DEFAULT_SPRING_MARGIN } from './defaults.ts';

/** Course assignments number this many of the first laws, from 1. */
export const NUMBERED_LAWS = 5;

export const LAWS = [
  'cycloidal',
  'harmonic',
  'cubic',
  'parabolic',
  'quartic',
  'polynomial-345',
  'polynomial-4567',
  'modified-sine',
  'modified-trapezoid',
] as const;

/** A cam's constant velocity always begins and ends with a blend. */
export const CAM_LAWS = [...LAWS, 'constant-velocity'] as const;

export const ROTATIONS = ['counter-clockwise', 'clockwise'] as const;

const length = amount('length').optional();
const force = amount('force').optional();
/** A law's name, or its number, which may be an expression. */
const law = withDefault(z.union([z.enum(CAM_LAWS), real]), DEFAULT_LAW);

const blend = withDefault(percentage, DEFAULT_BLEND);
const column = (quantity: Quantity) => meaning(z.array(real).min(2), { quantity });

/** A cam has one of these two keys. The derivatives are by the cam angle in radians. */
const motion = (lift: Quantity, velocity: Quantity, acceleration: Quantity) => ({
  segments: z.array(section({ angle: amount('angle'), lift: amount(lift).optional(), law, blend })).optional(),
  table: section({
    angle: column('angle'),
    lift: column(lift),
    velocity: column(velocity).optional(),
    acceleration: column(acceleration).optional(),
  }).optional(),
});

const translating = motion('length', 'lengthPerRadian', 'lengthPerRadian2');

const common = {
  label: wording.optional(),
  rotation: withDefault(z.enum(ROTATIONS), 'counter-clockwise'),
  speed: amount('angularVelocity').optional(),
  mass: amount('mass').optional(),
  load: withDefault(amount('force'), 0),
  spring: section({
    preload: force,
    rate: amount('stiffness').optional(),
    margin: withDefault(real, DEFAULT_SPRING_MARGIN),
  }).optional(),
};

const size = { primeRadius: length, maxPressureAngle: amount('angle').optional() };
const rolling = { ...size, rollerRadius: length };
const placing = { offset: length, bestOffset: z.boolean().optional() };

export const camSchema = z.discriminatedUnion('follower', [
  section({
    follower: z.literal('roller'),
    ...translating,
    ...rolling,
    ...placing,
    ...common,
  }),
  section({
    follower: z.literal('flat'),
    ...translating,
    baseRadius: length,
    minCurvatureRadius: length,
    ...common,
  }),
  section({
    follower: z.literal('rocker'),
    ...motion('angle', 'angle', 'angle'),
    ...rolling,
    armLength: amount('length'),
    centreDistance: length,
    ...common,
  }),
  section({ follower: z.literal('knife-edge'), ...translating, ...size, ...placing, ...common }),
]);

export type CamEntry = z.infer<typeof camSchema>;
export type SegmentEntry = NonNullable<CamEntry['segments']>[number];
export type LiftTableEntry = NonNullable<CamEntry['table']>;
