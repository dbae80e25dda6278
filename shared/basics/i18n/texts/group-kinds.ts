import { own } from '../../names.ts';
import { text, verbatim, type Text } from '../text.ts';

const DYAD_NUMBERS: Record<string, number> = { RRR: 1, RRP: 2, RPR: 3, PRP: 4, RPP: 5 };

/** English names a group by the letters of its joints. Ukrainian numbers the five kinds of dyad. */
export function groupKindName(kind: string): Text {
  const number = own(DYAD_NUMBERS, kind);
  return number === undefined ? verbatim(kind) : text(kind, `${number}-й вид`);
}
