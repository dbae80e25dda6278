import { formatNumber, formatShortest } from '../../../shared/basics/i18n/number.ts';
import type { Language } from '../../../shared/basics/i18n/text.ts';

/** Rather than show fewer significant digits than this, a field moves its unit to the line below. */
const DIGITS_BESIDE_UNIT = 3;

export interface Room {
  /** Pixels for the number and its unit together. */
  width: number;
  unitWidth: number;
  widthOf: (text: string) => number;
}

export interface FittedNumber {
  text: string;
  unitFits: boolean;
  /** Under 1 where even the shortest form is too wide, and the type must be smaller. */
  scale: number;
}

/** Writes a number in the room that it has. Only digits of the fraction go, never the exponent or the whole part. */
export function fitNumber(value: number, digits: number, language: Language, room: Room): FittedNumber {
  const { width, unitWidth, widthOf } = room;
  const shortened = (fewest: number, available: number): string | undefined => {
    for (let count = digits; count >= Math.min(fewest, digits); count--) {
      const forms = [formatNumber(value, language, count), formatShortest(value, language, count)];
      const text = forms.find((form) => widthOf(form) <= available);
      if (text !== undefined) return text;
    }
    return undefined;
  };
  const beside = shortened(DIGITS_BESIDE_UNIT, width - unitWidth);
  if (beside !== undefined) return { text: beside, unitFits: true, scale: 1 };
  const text = shortened(2, width) ?? formatShortest(value, language, 2);
  return { text, unitFits: false, scale: Math.min(1, width / widthOf(text)) };
}
