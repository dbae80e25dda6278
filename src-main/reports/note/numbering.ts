import { joined, type Text } from '../../../shared/basics/i18n/text.ts';
import type { Block } from '../../../shared/presentation/content/blocks.ts';
import { noteTexts } from '../../texts/note.ts';
import { citedIn, withNumbers } from './content/citations.ts';
import type { Equation } from './content/formula.ts';
import { paragraph, type NoteItem } from './content/items.ts';

export interface NoteChapter {
  title: Text;
  items: readonly NoteItem[];
  /** The introduction, the conclusions and the like have no number. */
  unnumbered?: boolean;
}

export interface NumberedChapter extends NoteChapter {
  number?: number;
  /** Such as `2.1`, for each heading, table, picture and equation that has one. */
  numbers: Map<NoteItem | Equation, string>;
}

const isBlock = (item: NoteItem): item is Block => item.type !== 'heading' && item.type !== 'step';
const isTable = ({ type }: NoteItem): boolean => type === 'table' || type === 'facts';
const isEmpty = (item: NoteItem): boolean =>
  (item.type === 'table' && item.columns.length === 0) || (item.type === 'facts' && item.facts.length === 0);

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
    if ('id' in item && item.id !== undefined && !ids.has(item.id)) ids.set(item.id, number);
  };
  for (const item of items) {
    if (item.type === 'step') for (const equation of item.equations.filter(isFormula)) add('equation', equation);
    else add(item.type === 'heading' ? 'heading' : isTable(item) ? 'table' : 'figure', item);
  }
  return { numbers, ids };
}

/** One sentence that cites some consecutive tables and pictures. */
function mention(blocks: readonly Block[], numbers: NumberedChapter['numbers']): Text {
  const places = (['table', 'figure'] as const).flatMap((kind) => {
    const own = blocks
      .filter((block) => isTable(block) === (kind === 'table'))
      .map((block) => numbers.get(block) ?? '');
    const [first, last] = [own[0], own[own.length - 1]];
    if (own.length < 2) return own.map((number) => noteTexts.cited[kind].one({ number }));
    return [noteTexts.cited[kind].several({ numbers: `${first}${own.length === 2 ? ', ' : '–'}${last}` })];
  });
  return noteTexts.cited.sentence({
    places: places.length > 1 ? noteTexts.cited.both({ first: places[0], second: places[1] }) : joined(places),
  });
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
    const items = chapter.items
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
    const isUncited = (item: NoteItem | undefined): boolean => !!item && isBlock(item) && !cited.has(item.id);
    const items = chapter.items.flatMap((item, i, all): NoteItem[] => {
      if (item.type === 'step') return [{ ...item, text: withNumbers(item.text, numberOf) }];
      if (!isUncited(item) || isUncited(all[i - 1])) return [item];
      const end = all.findIndex((other, j) => j > i && !isUncited(other));
      return [paragraph(mention(all.slice(i, end < 0 ? undefined : end).filter(isBlock), chapter.numbers)), item];
    });
    return { ...chapter, items };
  });
}
