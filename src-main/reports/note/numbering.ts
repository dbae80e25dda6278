import type { Block } from '../../../shared/presentation/content/blocks.ts';
import { noteTexts } from '../../texts/note.ts';
import { citedIn, kindOf, placesOf, withNumbers } from './content/citations.ts';
import type { Equation } from './content/formula.ts';
import { paragraph, withStacks, type NoteChapter, type NoteItem } from './content/items.ts';

export interface NumberedChapter extends NoteChapter {
  number?: number;
  /** Such as `2.1`, for each heading, table, picture and equation that has one. */
  numbers: Map<NoteItem | Equation, string>;
}

const isBlock = (item: NoteItem): item is Block => item.type !== 'heading' && item.type !== 'step';
const isEmpty = (item: NoteItem): boolean =>
  (item.type === 'table' && item.columns.length === 0) || (item.type === 'facts' && item.facts.length === 0);

/** A stack is cited by the id of any of its charts. */
const idsOf = (item: NoteItem | Equation): string[] =>
  'stack' in item && item.stack
    ? item.stack.map(({ id }) => id)
    : 'id' in item && item.id !== undefined
      ? [item.id]
      : [];

/** A list of values, or one value that only repeats another, is no formula. */
const isFormula = (equation: Equation): boolean =>
  equation.id !== undefined ||
  equation.type === 'identity' ||
  (equation.type === 'working' && !['known', 'number'].includes(equation.formula.type));

/** Numbers a chapter's items, and lists those that can be cited by their ids. */
function count(
  items: readonly NoteItem[],
  prefix: string,
): Pick<NumberedChapter, 'numbers'> & { ids: Map<string, string> } {
  const counts = { heading: 0, table: 0, figure: 0, equation: 0 };
  const [numbers, ids] = [new Map<NoteItem | Equation, string>(), new Map<string, string>()];
  const add = (kind: keyof typeof counts, item: NoteItem | Equation): void => {
    const number = `${prefix}${++counts[kind]}`;
    numbers.set(item, number);
    for (const id of idsOf(item)) if (!ids.has(id)) ids.set(id, number);
  };
  for (const item of items) {
    if (item.type === 'step') for (const equation of item.equations.filter(isFormula)) add('equation', equation);
    else add(item.type === 'heading' ? 'heading' : kindOf(item), item);
  }
  return { numbers, ids };
}

/**
 * Numbers the chapters and their items, and puts the numbers into the citations. An id is looked for in its own chapter
 * first. The tables and pictures that no phrase cites get a sentence that does.
 */
export function numberChapters(chapters: readonly NoteChapter[]): NumberedChapter[] {
  let last = 0;
  const counted = chapters.map((chapter) => {
    const number = chapter.unnumbered ? undefined : ++last;
    // An item that is listed twice needs a number for each place.
    const items = withStacks(chapter.items)
      .filter((item) => !isEmpty(item))
      .map((item) =>
        item.type === 'step' ? { ...item, equations: item.equations.map((one) => ({ ...one })) } : { ...item },
      );
    return { ...chapter, items, number, ...count(items, number === undefined ? '' : `${number}.`) };
  });
  return counted.map(({ ids, ...chapter }) => {
    const numberOf = (id: string): string =>
      ids.get(id) ?? counted.find((other) => other.ids.has(id))?.ids.get(id) ?? '?';
    const cited = new Set(chapter.items.flatMap((item) => (item.type === 'step' ? citedIn(item.text) : [])));
    const isUncited = (item: NoteItem | undefined): boolean =>
      !!item && isBlock(item) && !idsOf(item).some((id) => cited.has(id));
    const items = chapter.items.flatMap((item, i, all): NoteItem[] => {
      if (item.type === 'step') return [{ ...item, text: withNumbers(item.text, numberOf) }];
      if (!isUncited(item) || isUncited(all[i - 1])) return [item];
      const end = all.findIndex((other, j) => j > i && !isUncited(other));
      const blocks = all.slice(i, end < 0 ? undefined : end).filter(isBlock);
      const places = placesOf(blocks, (block) => chapter.numbers.get(block) ?? '');
      return [paragraph(noteTexts.cited.sentence({ places })), item];
    });
    return { ...chapter, items };
  });
}
