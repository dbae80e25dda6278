import { z } from 'zod';
import { LIMITS } from '../../basics/limits.ts';
import { VECTOR_KINDS } from '../../presentation/drawing/mechanism/vectors.ts';
import { NOTE_METHODS } from '../../project/schema/note.ts';
import { PAPERS, SHEET_IDS } from '../../project/schema/sheets.ts';
import { display, projectText, type NamedBytes } from '../common.ts';
import { method } from '../method.ts';

/** Each format is also a file extension. */
export const EXPORT_FORMATS = ['xlsx', 'docx', 'pdf', 'svg', 'dxf', 'gif', 'csv', 'json'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** The formats of the sheets. */
export const SHEET_FORMATS = ['pdf', 'svg', 'dxf'] as const satisfies ExportFormat[];
export type SheetFormat = (typeof SHEET_FORMATS)[number];

/** The formats that can contain a single study. */
export const STUDY_EXPORT_FORMATS = ['xlsx', 'docx', 'pdf', 'svg', 'dxf'] as const satisfies ExportFormat[];

/** The longer side of an animation: its default and its minimum. */
export const [DEFAULT_PIXELS, FEWEST_PIXELS] = [800, 100];

/** The frames of an animation that have been drawn. */
export interface ExportProgress {
  done: number;
  total: number;
}

/** Each format takes the options that concern it. */
const exportOptions = z.strictObject({
  steps: z.number().optional(),
  /** Derived series to add, by name, with `*` as a wildcard. */
  series: z.array(z.string()).readonly().optional(),

  /** Exports a workbook or sheets of this study only. */
  study: z.string().optional(),
  /** If false, the project's studies are omitted and are not run. */
  studies: z.boolean().optional(),

  /** The id of the driver against whose position the charts are drawn, or `time`. */
  against: z.string().optional(),

  /** These four options override the project's own settings. */
  method: z.enum(NOTE_METHODS).optional(),
  paper: z.enum(PAPERS).optional(),
  monochrome: z.boolean().optional(),
  sheet: z.array(z.enum(SHEET_IDS)).readonly().optional(),

  /** What an animation shows besides the mechanism, and its longer side. */
  paths: z.boolean().optional(),
  solids: z.boolean().optional(),
  vectors: z.array(z.enum(VECTOR_KINDS)).readonly().optional(),
  pixels: z.int().min(FEWEST_PIXELS).max(LIMITS.animationPixels).optional(),
});
export type ExportOptions = z.infer<typeof exportOptions>;

/** Makes a project's report: one file, or one for each page. */
export const exportProject = method<NamedBytes[], ExportProgress>()(
  z.strictObject({
    text: projectText,
    format: z.enum(EXPORT_FORMATS),
    /** The files' name, without an extension. */
    name: z.string(),
    display,
    options: exportOptions.optional(),
  }),
);
