import { inEach, joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import type { Block } from '../../../../shared/presentation/content/blocks.ts';
import { noteTexts } from '../../../texts/note.ts';

/* A phrase cites a figure, a table or an equation by its id, between two noncharacters, until the note is numbered. */

const CITATION = /\ufdd0([^\ufdd0\ufdd1]*)\ufdd1/g;

/** A filler that becomes the bare number, such as `3.2`. The phrase supplies the word "Figure", or the brackets. */
export const cite = (cited: string | { id: string }): string =>
  `\ufdd0${typeof cited === 'string' ? cited : cited.id}\ufdd1`;

export const kindOf = ({ type }: Block): 'table' | 'figure' =>
  type === 'table' || type === 'facts' ? 'table' : 'figure';

/** "in Tables 2.1–2.3 and in Figure 2.1", for blocks that follow one another. */
export function placesOf(blocks: readonly Block[], numberOf: (block: Block) => string): Text {
  const { cited } = noteTexts;
  const [first, second] = (['table', 'figure'] as const).flatMap((kind) => {
    const own = blocks.filter((block) => kindOf(block) === kind).map(numberOf);
    if (own.length < 2) return own.map((number) => cited[kind].one({ number }));
    return [cited[kind].several({ numbers: `${own[0]}${own.length === 2 ? ', ' : '–'}${own[own.length - 1]}` })];
  });
  return second ? cited.both({ first, second }) : first;
}

/** A citation that prints nothing, for a block within a range. */
const SILENT = '\ufdd2';

export const citeAll = (blocks: readonly Block[]): Text =>
  joined([placesOf(blocks, cite), ...blocks.map(({ id }) => cite(SILENT + id))], '');

export const citedIn = ({ en }: Text): string[] => [...en.matchAll(CITATION)].map(([, id]) => id.replace(SILENT, ''));

export const withNumbers = (phrase: Text, numberOf: (id: string) => string): Text =>
  inEach((language) =>
    phrase[language].replace(CITATION, (_, id: string) => (id.startsWith(SILENT) ? '' : numberOf(id))),
  );
