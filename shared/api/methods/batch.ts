import { z } from 'zod';
import { PAPERS } from '../../project/schema/sheets.ts';
import { batchVariantSchema } from '../../project/schema/variants.ts';
import type { BatchResult } from '../../results/batch.ts';
import { display, projectText } from '../common.ts';
import { method } from '../method.ts';
import type { ExportFormat, ExportProgress } from './export.ts';

export const BATCH_FORMATS = ['xlsx', 'pdf', 'docx'] as const satisfies ExportFormat[];
export type BatchFormat = (typeof BATCH_FORMATS)[number];

/** Exports every variant, and returns the documents and the summary workbook as one zip archive. */
export const batch = method<{ result: BatchResult; archive: Uint8Array }, ExportProgress>()(
  z.strictObject({
    text: projectText,
    /** The project's own if absent. */
    variants: z.array(batchVariantSchema).optional(),
    formats: z.array(z.enum(BATCH_FORMATS)),
    measures: z.array(z.string()),
    display,
    paper: z.enum(PAPERS).optional(),
  }),
);
