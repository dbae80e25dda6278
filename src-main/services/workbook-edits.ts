import { attempt } from '../../shared/basics/fault.ts';
import { joined, type Text } from '../../shared/basics/i18n/text.ts';
import { workbookFileTexts } from '../../shared/basics/i18n/texts/tables.ts';
import { inputsTopic } from '../../shared/presentation/content/linkage/inputs.ts';
import { parseProject } from '../../shared/project/parse.ts';
import type { CarriedProject } from '../reports/excel/carried-project.ts';
import { cellsChangedSince, cellsUnlike } from '../reports/excel/input-edits.ts';
import { analyseProject } from '../solver/analyse.ts';

const MOST_NAMED = 3;

function editedCells(workbook: Uint8Array, { text, snapshot }: CarriedProject): Promise<string[]> {
  if (snapshot !== undefined) return cellsChangedSince(workbook, snapshot);
  return cellsUnlike(workbook, inputsTopic.title, () => {
    const options = { steps: 1, forces: false, profiles: false };
    const inputs = attempt(() => inputsTopic.blocks(analyseProject(parseProject(text), options)));
    return inputs.ok ? inputs.value : [];
  });
}

/** What to tell the user if a workbook's input cells were edited after it was exported. */
export async function unreadEditsNotice(workbook: Uint8Array, carried: CarriedProject): Promise<Text | undefined> {
  const cells = await editedCells(workbook, carried);
  if (cells.length === 0) return undefined;
  const [named, count] = [joined(cells.slice(0, MOST_NAMED)), cells.length - MOST_NAMED];
  return workbookFileTexts.editsNotRead({ cells: count > 0 ? workbookFileTexts.andMore({ named, count }) : named });
}
