import { z } from 'zod';
import { keyedBy, real, section, wording } from './common.ts';

/** A named set of values for some parameters. Both the project and a comparison study list them. */
export const variantSchema = section({
  label: wording.optional(),
  parameters: keyedBy('parameter', real).optional(),
});

export type VariantEntry = z.infer<typeof variantSchema>;

/** A variant with its name, as a batch takes it. */
export const batchVariantSchema = variantSchema.extend({
  name: z.string(),
  /** Why its row of a table could not be read. Such a variant fails without being solved. */
  faults: z.array(z.strictObject({ en: z.string(), uk: z.string() })).optional(),
});

export type BatchVariant = z.infer<typeof batchVariantSchema>;
