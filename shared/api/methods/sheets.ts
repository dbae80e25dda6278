import { z } from 'zod';
import type { Text } from '../../basics/i18n/text.ts';
import { LIMITS } from '../../basics/limits.ts';
import { PAPERS, SHEET_IDS, type Paper, type SheetId } from '../../project/schema/sheets.ts';
import { display, projectText } from '../common.ts';
import { method } from '../method.ts';

export interface SheetPreview {
  /** The sheets that the project has data for, chosen or not. */
  available: SheetId[];
  paper: Paper;
  /** Each page is an SVG document with the id and the name of its sheet. */
  pages: { sheet: string; title: Text; svg: string }[];
  /** The driver travel at which the forces are shown, degrees. */
  forceTravel?: number;
}

/** Lays out a project's sheets according to its own settings. */
export const sheets = method<SheetPreview>()(
  z.strictObject({
    text: projectText,
    display,
    /** If false, the studies sheet, which can be slow to compute, is omitted. */
    studies: z.boolean().optional(),
    /** These two override the project's settings. */
    sheet: z.array(z.enum(SHEET_IDS)).readonly().optional(),
    paper: z.enum(PAPERS).optional(),
  }),
);

/** Converts an SVG document to a PNG image at 300 dpi. */
export const picture = method<Uint8Array>()(z.strictObject({ svg: z.string().max(LIMITS.pictureLength) }));
