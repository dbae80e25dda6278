import type { BatchFormat } from '../../../shared/api/methods/batch.ts';
import type { ExportOptions } from '../../../shared/api/methods/export.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import { batchSections } from '../../../shared/presentation/content/batch.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import type { BatchResult } from '../../../shared/results/batch.ts';
import { writeWorkbook } from '../../reports/excel/workbook.ts';
import { EXPORTERS } from '../export/exporters.ts';
import { runExporter } from '../export/run.ts';
import { checkMeasures, solveVariant } from './answers.ts';

interface Measuring {
  text: string;
  measures: readonly string[];
}

interface Exporting {
  text: string;
  format: BatchFormat;
  display: Display;
  options: ExportOptions;
}

/** The parts of a batch that run on its worker threads. */
export const BATCH_TASKS = {
  check: ({ text, measures }: Measuring) => checkMeasures(parseProject(text), measures),
  solve: ({ text, measures }: Measuring) => solveVariant(parseProject(text), measures),
  document: async ({ format, ...request }: Exporting) => (await runExporter(EXPORTERS[format], request)).pages[0],
  summary: ({ title, result, display }: { title: Text; result: BatchResult; display: Display }) =>
    writeWorkbook({ title, sections: batchSections(result) }, display),
};

export type BatchTasks = typeof BATCH_TASKS;
