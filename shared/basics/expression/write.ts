import { formatNumber } from '../i18n/number.ts';
import type { Language } from '../i18n/text.ts';
import { own } from '../names.ts';
import type { Expression, Operator } from './parse.ts';

const SIGNS: Record<Operator, string> = { '+': ' + ', '-': ' − ', '*': '·', '/': '/', '^': '^' };
const RANKS: Record<Operator, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

const FUNCTION_NAMES: Record<Language, Record<string, string>> = {
  en: { sqrt: '√' },
  uk: { sqrt: '√', tan: 'tg', asin: 'arcsin', acos: 'arccos', atan: 'arctg' },
};

function rankOf(part: Expression): number {
  if (part.type === 'binary') return RANKS[part.operator];
  return part.type === 'negate' || (part.type === 'number' && part.value < 0) ? 1 : Infinity;
}

/** An expression as a reader would write it, with a symbol for each name. Its numbers are in stored units. */
export function writeExpression(whole: Expression, symbolOf: (name: string) => string, language: Language): string {
  const operand = (part: Expression, rank: number): string => (rankOf(part) < rank ? `(${write(part)})` : write(part));
  function write(part: Expression): string {
    switch (part.type) {
      case 'number':
        return formatNumber(part.value, language, 10);
      case 'name':
        return part.name === 'pi' ? 'π' : symbolOf(part.name);
      case 'negate':
        return `−${operand(part.operand, 2)}`;
      case 'call': {
        const values = part.values.map(write).join(language === 'uk' ? '; ' : ', ');
        return part.name === 'abs'
          ? `|${values}|`
          : `${own(FUNCTION_NAMES[language], part.name) ?? part.name}(${values})`;
      }
      case 'binary': {
        const rank = RANKS[part.operator];
        return (
          operand(part.left, part.operator === '^' ? Infinity : rank) +
          SIGNS[part.operator] +
          operand(part.right, rank + 1)
        );
      }
    }
  }
  return write(whole);
}
