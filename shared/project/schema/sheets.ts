import { z } from 'zod';
import type { Language } from '../../basics/i18n/text.ts';
import { LIMITS } from '../../basics/limits.ts';
import { amount, real, reference, section, withDefault } from './common.ts';
import { DEFAULT_PAPER, DEFAULT_POSITIONS } from './defaults.ts';

export const PAPERS = ['A4', 'A3', 'A2', 'A1'] as const;
export type Paper = (typeof PAPERS)[number];

/** Those that are printed if neither the project nor the export chooses any. */
export const DEFAULT_SHEETS = ['graphs', 'motion', 'forces', 'drive', 'cam-and-gears', 'studies'] as const;

/** In the order in which they are printed. The short report repeats parts of the others. */
export const SHEET_IDS = ['report', ...DEFAULT_SHEETS] as const;
export type SheetId = (typeof SHEET_IDS)[number];

export const TITLE_STYLES = ['iso', 'gost'] as const;

export const titleStyleIn = (language: Language): (typeof TITLE_STYLES)[number] => (language === 'uk' ? 'gost' : 'iso');

const field = z.string().max(LIMITS.titleFieldLength).optional();

const titleBlockSchema = section({
  /** The default depends on the language: see `titleStyleIn`. */
  style: z.enum(TITLE_STYLES).optional(),
  title: field,
  number: field,
  organisation: field,
  author: field,
  checker: field,
  date: field,
});

export const sheetsSchema = section({
  paper: withDefault(z.enum(PAPERS), DEFAULT_PAPER),
  include: z.array(z.enum(SHEET_IDS)).optional(),
  positions: withDefault(real, DEFAULT_POSITIONS),
  forceTravel: amount('angle').optional(),
  /** These two are for a linkage with `drivers`, in place of the two above. */
  forceTime: amount('time').optional(),
  against: reference('driver').optional(),
  /** The points whose accelerations are drawn along their paths. */
  accelerationsOf: z.array(reference('point')).optional(),
  monochrome: z.boolean().optional(),
  titleBlock: titleBlockSchema.optional(),
});

export type TitleBlockEntry = z.infer<typeof titleBlockSchema>;
export type SheetsEntry = z.infer<typeof sheetsSchema>;
