import { inEach, type Text } from '../../../../shared/basics/i18n/text.ts';

/* A phrase cites a figure, a table or an equation by its id, between two noncharacters, until the note is numbered. */

const CITATION = /\ufdd0([^\ufdd0\ufdd1]*)\ufdd1/g;

/** A filler that becomes the bare number, such as `3.2`. The phrase supplies the word "Figure", or the brackets. */
export const cite = (cited: string | { id: string }): string =>
  `\ufdd0${typeof cited === 'string' ? cited : cited.id}\ufdd1`;

export const citedIn = ({ en }: Text): string[] => [...en.matchAll(CITATION)].map(([, id]) => id);

export const withNumbers = (phrase: Text, numberOf: (id: string) => string): Text =>
  inEach((language) => phrase[language].replace(CITATION, (_, id: string) => numberOf(id)));
