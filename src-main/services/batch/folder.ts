import { join } from 'node:path';
import type { Language } from '../../../shared/basics/i18n/text.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { splitText } from '../../../shared/project/tables/grid.ts';
import { likelySheet } from '../../../shared/project/tables/sheets.ts';
import {
  readVariantTable,
  variantColumns,
  type VariantTable,
} from '../../../shared/project/tables/variants/read-variants.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import type { BatchResult } from '../../../shared/results/batch.ts';
import { makeFolder, saveFile } from '../files.ts';
import { activeGuard } from '../input-guard.ts';
import { readTables } from '../read-tables.ts';
import { exportVariants, SUMMARY_FILE, type BatchOptions } from './run.ts';

/** Reads the variants in a table's text, or in the bytes of a CSV file or a workbook. */
export async function readVariants(
  project: Project,
  table: string | Uint8Array,
  language?: Language,
): Promise<VariantTable> {
  const source = typeof table === 'string' ? table : await readTables({ name: 'table', bytes: table });
  const grids = typeof source === 'string' ? [splitText(source)] : source;
  return readVariantTable(project, grids[likelySheet(grids, variantColumns(project), SI)], language);
}

/** Saves each variant's documents as `FOLDER/NAME.EXT`, and `FOLDER/summary.xlsx`. It takes a project or its text. */
export async function runBatch(
  project: Project | string,
  folder: string,
  options: BatchOptions = {},
): Promise<BatchResult> {
  const text = typeof project === 'string' ? project : patchText('', project);
  await activeGuard.getStore()?.addOutput(join(folder, SUMMARY_FILE));
  await makeFolder(folder);
  return exportVariants(text, options, ({ name, bytes }) => saveFile(join(folder, name), bytes));
}
