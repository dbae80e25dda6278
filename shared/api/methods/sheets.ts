import { z } from 'zod';
import type { Text } from '../../basics/i18n/text.ts';
import { LIMITS } from '../../basics/limits.ts';
import type { Paper, SheetId } from '../../project/schema/sheets.ts';
import { display, projectText } from '../common.ts';
import { method } from '../method.ts';

export interface SheetPreview {
  /** The sheets that the project has data for, chosen or not. */
  available: SheetId[];
  paper: Paper;
  /** Each with the name of its sheet, and as an SVG document. */
  pages: { title: Text; svg: string }[];
  /** Where the forces are shown, degrees. */
  forceTravel?: number;
}

/** Lays out a project's sheets by its own settings. */
export const sheets = method<SheetPreview>()(
  z.strictObject({
    text: projectText,
    display,
    /** False leaves out the sheet of studies, which can take long. */
    studies: z.boolean().optional(),
  }),
);

/** Turns an SVG document into a PNG picture at 300 dots an inch. */
export const picture = method<Uint8Array>()(z.strictObject({ svg: z.string().max(LIMITS.pictureLength) }));
