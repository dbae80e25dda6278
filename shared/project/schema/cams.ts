import { z } from 'zod';
import { amount, real, section, withDefault, wording } from './common.ts';
import { DEFAULT_LAW, DEFAULT_SPRING_MARGIN } from './defaults.ts';

/** Course assignments number the first five from 1 to 5. */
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

export const ROTATIONS = ['counter-clockwise', 'clockwise'] as const;

const length = amount('length').optional();
const force = amount('force').optional();
const law = withDefault(z.literal([...LAWS, 1, 2, 3, 4, 5]), DEFAULT_LAW);

const segments = (lift: 'length' | 'angle') =>
  z.array(section({ angle: amount('angle'), lift: amount(lift).optional(), law }));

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

const rolling = { primeRadius: length, maxPressureAngle: amount('angle').optional(), rollerRadius: length };

export const camSchema = z.discriminatedUnion('follower', [
  section({
    follower: z.literal('roller'),
    segments: segments('length'),
    ...rolling,
    offset: length,
    bestOffset: z.boolean().optional(),
    ...common,
  }),
  section({
    follower: z.literal('flat'),
    segments: segments('length'),
    baseRadius: length,
    minCurvatureRadius: length,
    ...common,
  }),
  section({
    follower: z.literal('rocker'),
    segments: segments('angle'),
    ...rolling,
    armLength: amount('length'),
    centreDistance: length,
    ...common,
  }),
]);

export type CamEntry = z.infer<typeof camSchema>;
export type SegmentEntry = CamEntry['segments'][number];
