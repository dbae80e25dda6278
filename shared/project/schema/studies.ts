import { z } from 'zod';
import {
  amount,
  keyedBy,
  meaning,
  measureText,
  named,
  position,
  real,
  reference,
  section,
  withDefault,
  wording,
} from './common.ts';
import { STUDY_DEFAULTS } from './defaults.ts';
import { variantSchema } from './variants.ts';

const length = amount('length');
const angle = amount('angle');
const lengths = z.array(length);
const angles = z.array(angle);
const heading = { label: wording.optional() };

/** What is recorded of each design. A curve is a series or an expression over series; a path is a point's. */
const recorded = {
  ...heading,
  measures: z.array(measureText).optional(),
  curves: z.array(measureText).optional(),
  /** What to call a measure or a curve that is a formula. */
  measureLabels: z.array(section({ measure: measureText, label: wording, symbol: wording.optional() })).optional(),
  paths: z.array(reference('point')).optional(),
  steps: real.optional(),
};

const bound = meaning(real, { bounds: 'measure' }).optional();
const seed = withDefault(real, STUDY_DEFAULTS.seed);

/** `keep` holds the measure at its value in the project as it stands. */
const constraint = section({
  measure: measureText,
  min: bound,
  max: bound,
  keep: z.boolean().optional(),
});

const searched = (type: keyof typeof STUDY_DEFAULTS.generations) => ({
  ...recorded,
  vary: keyedBy('parameter', section({ min: real, max: real })),
  constraints: z.array(constraint).optional(),
  singularMargin: withDefault(angle, STUDY_DEFAULTS.singularMargin),
  seed,
  generations: withDefault(real, STUDY_DEFAULTS.generations[type]),
});

const target = z.discriminatedUnion('type', [
  section({
    type: z.literal('path'),
    point: reference('point'),
    x: lengths,
    y: lengths,
    travel: angles.optional(),
    ordered: z.boolean().optional(),
  }),
  section({
    type: z.literal('angle'),
    link: reference('link'),
    travel: angles,
    angle: angles,
    relative: z.boolean().optional(),
  }),
]);

const pose = section({ x: length, y: length, angle });
const twoPoints = z.tuple([position, position]);
const threeAngles = z.tuple([angle, angle, angle]);

export const studySchema = z.discriminatedUnion('type', [
  section({ type: z.literal('compare'), ...recorded, variants: named(variantSchema) }),
  section({
    type: z.literal('sweep'),
    ...recorded,
    vary: keyedBy('parameter', section({ from: real, to: real, step: real })),
  }),
  section({
    type: z.literal('optimise'),
    ...searched('optimise'),
    goal: z.enum(['minimise', 'maximise']),
    measure: measureText,
  }),
  section({ type: z.literal('fit'), ...searched('fit'), target }),
  section({
    type: z.literal('tolerance'),
    ...recorded,
    tolerances: keyedBy('parameter', real),
    samples: withDefault(real, STUDY_DEFAULTS.samples),
    distribution: withDefault(z.enum(['uniform', 'normal']), 'uniform'),
    seed,
  }),
  section({
    type: z.literal('three-positions'),
    ...heading,
    positions: z.tuple([pose, pose, pose]),
    pins: twoPoints.optional(),
    pivots: twoPoints.optional(),
    direction: z.enum(['counter-clockwise', 'clockwise']).optional(),
  }),
  section({
    type: z.literal('function-generator'),
    ...heading,
    input: threeAngles,
    output: threeAngles,
    frame: length,
  }),
  section({
    type: z.literal('crank-rocker'),
    ...heading,
    swing: angle,
    timeRatio: real,
    rocker: length,
    coupler: length.optional(),
  }),
  section({ type: z.literal('slider-crank'), ...heading, stroke: length, timeRatio: real, rod: length.optional() }),
  section({ type: z.literal('slotted-lever'), ...heading, stroke: length, timeRatio: real, frame: length.optional() }),
]);

export type StudyEntry = z.infer<typeof studySchema>;
export type StudyType = StudyEntry['type'];
export type StudyOf<Type extends StudyType> = Extract<StudyEntry, { type: Type }>;
export type ConstraintEntry = z.infer<typeof constraint>;
export type TargetEntry = z.infer<typeof target>;

/** A study of the project's own parameters. */
export type DesignStudy = StudyOf<'compare' | 'sweep' | 'optimise' | 'fit' | 'tolerance'>;
/** A study that makes a new mechanism in closed form. */
export type SynthesisStudy = Exclude<StudyEntry, DesignStudy>;
