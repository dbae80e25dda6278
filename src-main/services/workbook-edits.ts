import { attempt } from '../../shared/basics/fault.ts';
import { joined, text, type Filler, type Text } from '../../shared/basics/i18n/text.ts';
import { inputTexts } from '../../shared/basics/i18n/texts/content.ts';
import { workbookFileTexts } from '../../shared/basics/i18n/texts/tables.ts';
import type { Block } from '../../shared/presentation/content/blocks.ts';
import { inputsTopic } from '../../shared/presentation/content/linkage/inputs.ts';
import { parseProject } from '../../shared/project/parse.ts';
import type { CarriedProject } from '../reports/excel/carried-project.ts';
import { cellsChangedSince, cellsUnlike } from '../reports/excel/input-edits.ts';
import { analyseProject } from '../solver/analyse.ts';

const MOST_NAMED = 3;

/** Workbooks without a snapshot come from version 0.1, and their rows are found by the labels that it wrote. */
const RELEASED_LABELS = new Map<Filler, Text>([
  [inputTexts.gravityX, text('Gravity along x', 'Прискорення тяжіння вздовж x')],
  [inputTexts.gravityY, text('Gravity along y', 'Прискорення тяжіння вздовж y')],
]);

function withReleasedLabels(block: Block): Block {
  if (block.type !== 'facts') return block;
  const facts = block.facts.map((fact) => ({ ...fact, label: RELEASED_LABELS.get(fact.label) ?? fact.label }));
  return { ...block, facts };
}

function editedCells(workbook: Uint8Array, { text: source, snapshot }: CarriedProject): Promise<string[]> {
  if (snapshot !== undefined) return cellsChangedSince(workbook, snapshot);
  return cellsUnlike(workbook, inputsTopic.title, () => {
    const options = { steps: 1, forces: false, profiles: false };
    const inputs = attempt(() => inputsTopic.blocks(analyseProject(parseProject(source), options)));
    return inputs.ok ? inputs.value.map(withReleasedLabels) : [];
  });
}

/** What to tell the user if a workbook's input cells were edited after it was exported. */
export async function unreadEditsNotice(workbook: Uint8Array, carried: CarriedProject): Promise<Text | undefined> {
  const cells = await editedCells(workbook, carried);
  if (cells.length === 0) return undefined;
  const [named, count] = [joined(cells.slice(0, MOST_NAMED)), cells.length - MOST_NAMED];
  return workbookFileTexts.editsNotRead({ cells: count > 0 ? workbookFileTexts.andMore({ named, count }) : named });
}
