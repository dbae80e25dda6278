import { spelledSymbol } from '../basics/i18n/notation.ts';
import { inEach, verbatim, type Language, type Text } from '../basics/i18n/text.ts';
import { subscripted } from '../basics/i18n/texts/symbols.ts';
import { touches, type Joint, type Linkage } from '../project/model/linkage.ts';
import type { Load } from '../project/model/loads.ts';

/* The symbols of reactions and loads, for the window, the workbook, the sheets and the note alike. */

const isWord = (id: string): boolean => /\p{L}{3}/u.test(id);

const WORDS: Record<Language, RegExp> = { en: /^[a-z]+$/i, uk: /^\p{Script=Cyrillic}+$/u };

/** The index of the force that one link exerts on another: 12, or 9,10. */
export const pairIndex = (numbers: readonly number[]): string =>
  numbers.join(numbers.some((number) => number > 9) ? ',' : '');

/**
 * The reaction that a joint's first link exerts on its second. By default it is indexed by the joint's id, or by the
 * links' numbers if the id is a word and no other joint is between them.
 */
export function jointSymbol({ joints, linkNumbers }: Linkage, joint: Joint): Text {
  const { id, label, symbol, first, second } = joint;
  if (symbol) return symbol;
  if (!isWord(id)) return subscripted('R', id);
  const hasTwin = joints.some((other) => other.id !== id && touches(other, first) && touches(other, second));
  return subscripted('R', linkNumbers && !hasTwin ? pairIndex([linkNumbers[first], linkNumbers[second]]) : label);
}

/** Whether a load is a torque, and not a force. */
export const isCouple = ({ type }: Load): boolean => /^(torque|torsion-.*|motor)$/.test(type);

/** A load's own symbol, or the one that its id spells, such as `Q` or `F1`. */
export function ownSymbol({ id, symbol }: Load): Text | undefined {
  const spelled = spelledSymbol(id);
  return symbol ?? (spelled === undefined || isWord(id) ? undefined : verbatim(spelled));
}

/**
 * A load's force or torque. By default it is F or M, indexed by the id if that is a word of the reader's alphabet, and
 * else by its link's number, or by its label if that link bears another such load.
 */
export function loadSymbol({ loads, linkNumbers }: Linkage, load: Load): Text {
  const { id, label, link } = load;
  const isAlone = !loads.some((other) => other.id !== id && other.link === link && isCouple(other) === isCouple(load));
  const index = inEach((language) => {
    if (WORDS[language].test(id)) return id;
    return linkNumbers && isAlone && link > 0 ? String(linkNumbers[link]) : label[language];
  });
  return ownSymbol(load) ?? subscripted(isCouple(load) ? 'M' : 'F', index);
}
