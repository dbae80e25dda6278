import { z } from 'zod';
import { camSchema } from './cams.ts';
import { chartsSchema } from './charts.ts';
import { defining, named, reference, section, withDefault, wording } from './common.ts';
import { driveSchema } from './drive.ts';
import { gearSchema } from './gears.ts';
import { linkageSchema } from './linkage.ts';
import { noteSchema } from './note.ts';
import { parameterSchema } from './parameters.ts';
import { sheetsSchema } from './sheets.ts';
import { studySchema } from './studies.ts';
import { underlaySchema } from './underlays.ts';
import { variantSchema } from './variants.ts';

export const FORMAT_VERSION = 1;

export const projectSchema = section({
  $schema: z.string().optional(),
  format: z.literal('linkwright'),
  version: z.literal(FORMAT_VERSION),
  name: z.string(),
  /** Shown in place of `name`, in the reader's language. */
  label: wording.optional(),
  description: wording.optional(),
  parameters: defining('parameter', parameterSchema).optional(),
  /** The variant whose values were last written into the parameters. */
  variant: reference('variant').optional(),
  variants: defining('variant', variantSchema).optional(),
  linkage: linkageSchema.optional(),
  charts: chartsSchema.optional(),
  /** Which of the ready-made charts come first on the Mechanism tab. */
  chartOrder: withDefault(z.enum(['key-results', 'kinematics']), 'key-results'),

  drive: driveSchema.optional(),

  cams: defining('cam', camSchema).optional(),

  gears: defining('gear', gearSchema).optional(),

  studies: defining('study', studySchema).optional(),

  sheets: sheetsSchema.optional(),

  underlays: named(underlaySchema).optional(),

  note: noteSchema.optional(),
});

/** A checked project file, exactly as written: expressions are kept, and no default is filled in. */
export type Project = z.infer<typeof projectSchema>;
