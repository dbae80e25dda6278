import { z } from 'zod';
import { caption, real, section } from './common.ts';

const described = section({
  value: real,
  unit: z.string().optional(),
  ...caption,
  min: real.optional(),
  max: real.optional(),
});

export const parameterSchema = z.union([z.number(), z.string(), described]);
export type ParameterEntry = z.infer<typeof parameterSchema>;
export type DescribedParameter = z.infer<typeof described>;
