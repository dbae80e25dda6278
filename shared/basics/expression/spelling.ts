import { refuse } from '../fault.ts';
import { quoted } from '../i18n/text.ts';
import { expressionTexts } from '../i18n/texts/expression.ts';

const THOUSANDS_SPACE = /(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))/g;
/** A function's opening bracket, another bracket, a name, or a run of digits and separators. */
const TOKEN = /[\p{L}_][\p{L}\p{N}_]*\s*\(|[()]|[\p{L}_][\p{L}\p{N}_]*|\d[\d.,]*\d/gu;

function withDecimalPoint(digits: string): string {
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const readings = { decimal: digits.replace(',', '.'), whole: digits.replace(',', '') };
    refuse(expressionTexts.ambiguous({ source: quoted(digits), ...readings }));
  }
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) return digits.replaceAll(',', '');
  if (/^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(digits)) return digits.replaceAll('.', '').replace(',', '.');
  return /^\d+,\d+$/.test(digits) ? digits.replace(',', '.') : digits;
}

/**
 * Normalises a typed expression by replacing decimal commas, thousands separators and typographic signs. Inside the
 * brackets of a function with several arguments, a comma always separates the arguments.
 */
export function plainSpelling(source: string, takesSeveral: (name: string) => boolean): string {
  const commaSeparates = [false];
  return source
    .replace(/[−–‒]/g, '-')
    .replace(/[×·⋅]/g, '*')
    .replaceAll('π', 'pi')
    .replace(THOUSANDS_SPACE, '')
    .replace(/\s/g, ' ')
    .trim()
    .replace(TOKEN, (token) => {
      if (token.endsWith('(')) commaSeparates.push(takesSeveral(token.slice(0, -1).trim()));
      else if (token === ')') commaSeparates.pop();
      else if (/^\d/.test(token) && !commaSeparates.at(-1)) return withDecimalPoint(token);
      return token;
    });
}
