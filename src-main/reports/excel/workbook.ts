import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import ExcelJS from 'exceljs';
import { refuse } from '../../../shared/basics/fault.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { tableTexts } from '../../../shared/basics/i18n/texts/tables.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import type { Section } from '../../../shared/presentation/content/blocks.ts';
import { inputsTopic } from '../../../shared/presentation/content/linkage/inputs.ts';
import { rowCount } from '../../../shared/presentation/content/present.ts';
import { exportTexts } from '../../texts/exports.ts';
import { legal } from '../xml.ts';
import { addProject } from './carried-project.ts';
import { addCharts } from './drawing-parts.ts';
import { takeSnapshot } from './input-edits.ts';
import { withAdditions, type Additions } from './package.ts';
import { writePageSheet, type PlacedChart } from './page-sheet.ts';
import { ColumnMap, planSheets, type SheetPlan } from './plan.ts';
import { printGridLines, writeTableSheet } from './table-sheet.ts';
import { MOST_COLUMNS, type Book } from './worksheet.ts';

export interface WorkbookContent {
  title: Text;
  /** Stands under the title on the first worksheet. */
  description?: Text;
  sections: readonly Section[];
  /** The text that the workbook opens as. */
  project?: string;
}

/** The view that every worksheet's own refers to, in twentieths of a point. */
const WINDOW = { x: 0, y: 0, width: 20_000, height: 10_500, firstSheet: 0, activeTab: 0, visibility: 'visible' };

function checkSize(plans: readonly SheetPlan[]): void {
  const tables = plans.flatMap((plan) => ('table' in plan ? [plan.table] : []));
  const count = tables.reduce((sum, table) => sum + rowCount(table) * table.columns.length, 0);
  if (count > LIMITS.workbookCells) refuse(exportTexts.tooManyCells({ count, limit: LIMITS.workbookCells }));
  if (tables.some(({ columns }) => columns.length > MOST_COLUMNS))
    refuse(tableTexts.tooManyColumns({ limit: MOST_COLUMNS }));
}

/** The names of the Inputs worksheet, and of those that its long tables have to themselves. */
function inputSheets(sections: readonly Section[], plans: readonly SheetPlan[]): string[] {
  const inputs = sections.find(({ id }) => id === inputsTopic.id)?.blocks ?? [];
  return plans
    .filter((plan) => ('table' in plan ? [plan.table] : plan.blocks).some((block) => inputs.includes(block)))
    .map(({ name }) => name);
}

/** An .xlsx file of any sections, with native charts that read its cells. Figures are left to the sheets. */
export async function writeWorkbook(
  { title, description, sections, project }: WorkbookContent,
  display: Display,
): Promise<Uint8Array> {
  const plans = planSheets(sections, display.language);
  checkSize(plans);

  const stream = new PassThrough();
  const written = buffer(stream);
  // This zip is only a stage on the way, so it is packed as quickly as can be.
  const writer = new ExcelJS.stream.xlsx.WorkbookWriter({
    stream,
    useStyles: true,
    useSharedStrings: true,
    zip: { zlib: { level: 1 } },
  });
  Object.assign(writer, { title: legal(title[display.language]), creator: 'Linkwright', lastModifiedBy: 'Linkwright' });
  writer.views = [WINDOW];
  const book: Book = { writer, title, display, ranges: new ColumnMap() };
  const placed: PlacedChart[][] = plans.map(() => []);
  for (const [i, plan] of plans.entries()) {
    if ('table' in plan) await writeTableSheet(book, plan.name, plan.table);
    else placed[i] = writePageSheet(book, plan.name, plan.title, plan.blocks, i === 0 ? description : undefined);
  }
  await writer.commit();

  const additions: Additions = { parts: [], endings: new Map(), insertions: new Map() };
  plans.forEach((plan, i) => 'table' in plan && printGridLines(additions, i + 1));
  placed.forEach(
    (charts, i) => charts.length > 0 && addCharts(additions, book, i + 1, charts, placed.slice(0, i).flat().length),
  );
  const staged = await written;
  if (project !== undefined) {
    addProject(additions, { text: project, snapshot: await takeSnapshot(staged, inputSheets(sections, plans)) });
  }
  return withAdditions(staged, additions);
}
