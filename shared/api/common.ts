import { z } from 'zod';
import { LANGUAGES } from '../basics/i18n/text.ts';
import { UNIT_CHOICES } from '../basics/units/quantities.ts';

export const language = z.enum(LANGUAGES);

export const unitSystem = z.strictObject({
  length: z.enum(UNIT_CHOICES.length),
  force: z.enum(UNIT_CHOICES.force),
  speed: z.enum(UNIT_CHOICES.speed),
  motion: z.enum(UNIT_CHOICES.length).exactOptional(),
});

export const display = z.strictObject({ language, units: unitSystem });

/** A project file's text. The project reader checks its length, because it can report that in the user's language. */
export const projectText = z.string();

export const noRequest = z.undefined().or(z.void());

/** A file's content, with its name but no folder. */
export const namedBytes = z.strictObject({
  name: z.string().min(1).max(1000),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
});
export type NamedBytes = z.infer<typeof namedBytes>;
