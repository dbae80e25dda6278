import type { z } from 'zod';
import { keyedBy, real, section, wording } from './common.ts';

/** A named set of values for some parameters. Both the project and a comparison study list them. */
export const variantSchema = section({
  label: wording.optional(),
  parameters: keyedBy('parameter', real).optional(),
});

export type VariantEntry = z.infer<typeof variantSchema>;
