import { parseExpression, type Expression, type Operator } from '../../../../shared/basics/expression/parse.ts';
import { inEach, text, type Text } from '../../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../../shared/basics/units/quantities.ts';

/** A quantity in a calculation: its symbol, and its stored value from the solver. */
export interface Known {
  type: 'known';
  /** With `_{…}` for a subscript and `^{…}` for a superscript. */
  symbol: string | Text;
  value: number;
  quantity: Quantity;
  /** Drawn with an arrow; it stands only in equations without numbers. */
  vector?: boolean;
  /** The value is in this unit, whatever the user's units are. */
  unit?: Text;
  /** It is a scale factor: so much of the quantity for each millimetre on paper. */
  perMillimetre?: boolean;
  /** It is measured on this figure of the sheets: along one shape, or between the ends of two. */
  drawn?: { figure: string; shapes: readonly string[] };
}

/** One tree gives both the formula in symbols and the same with its values substituted, so the two cannot differ. */
export type NoteFormula =
  | Known
  | { type: 'number'; value: number }
  | { type: 'pi' }
  | { type: 'negate'; operand: NoteFormula }
  | { type: 'binary'; operator: Operator; left: NoteFormula; right: NoteFormula }
  | { type: 'call'; name: string; values: NoteFormula[] };

type Statement =
  /** The result's symbol, its formula, the substituted values, and its value. Nothing is computed from the formula. */
  | { type: 'working'; result: Known; formula: NoteFormula }
  /** Formulas in symbols that are all equal. */
  | { type: 'identity'; sides: readonly NoteFormula[] }
  | { type: 'values'; values: readonly Known[] };

/** A phrase cites it by its `id`. */
export type Equation = Statement & { id?: string };

export const known = (symbol: Known['symbol'], value: number, quantity: Quantity = 'number'): Known => ({
  type: 'known',
  symbol,
  value,
  quantity,
});

export const MILLIMETRE = text('mm', 'мм');

/** A length that is given, substituted and shown in millimetres, such as a segment on paper. */
export const millimetres = (symbol: Known['symbol'], value: number): Known => ({
  ...known(symbol, value),
  unit: MILLIMETRE,
});

/** `value` is stored units per millimetre. */
export const scaleFactor = (symbol: Known['symbol'], value: number, quantity: Quantity): Known => ({
  ...known(symbol, value, quantity),
  perMillimetre: true,
});

/** For equations without numbers. */
export const symbol = (name: Known['symbol']): Known => known(name, NaN);
export const vector = (name: Known['symbol']): Known => ({ ...symbol(name), vector: true });

export const constant = (value: number): NoteFormula => ({ type: 'number', value });

export const HALF_TURN = known('180°', 180, 'angle');

function substitute(expression: Expression, parts: readonly NoteFormula[]): NoteFormula {
  const within = (inner: Expression): NoteFormula => substitute(inner, parts);
  switch (expression.type) {
    case 'number':
      return expression;
    case 'name':
      return expression.name === 'pi' ? { type: 'pi' } : parts[Number(expression.name.slice(1))];
    case 'negate':
      return { type: 'negate', operand: within(expression.operand) };
    case 'binary':
      return { ...expression, left: within(expression.left), right: within(expression.right) };
    case 'call':
      return { ...expression, values: expression.values.map(within) };
  }
}

/** A formula in the project file's own notation: math`${speed}^2 * ${length}`. Angles are in degrees. */
export function math(pieces: TemplateStringsArray, ...parts: NoteFormula[]): NoteFormula {
  const source = pieces.map((piece, i) => (i === 0 ? piece : `q${i - 1}${piece}`)).join('');
  return substitute(parseExpression(source), parts);
}

export const sum = ([first = constant(0), ...rest]: readonly NoteFormula[]): NoteFormula =>
  rest.reduce((total, term) => math`${total} + ${term}`, first);

export const working = (result: Known, formula: NoteFormula): Equation => ({ type: 'working', result, formula });
export const identity = (...sides: NoteFormula[]): Equation => ({ type: 'identity', sides });
export const values = (...given: Known[]): Equation => ({ type: 'values', values: given });

export const labelled = (id: string, equation: Equation): Equation => ({ ...equation, id });

/** Returns zero if a value is only a rounding error relative to this scale. */
export const snapped = (value: number, size: number): number => (Math.abs(value) <= 1e-9 * size ? 0 : value);

/** A symbol within another's subscript, where it can have none of its own. */
export const asSubscript = (name: string): string => name.replace(/[_^{}]/g, '');

export const asIndex = (name: Text): Text => inEach((language) => asSubscript(name[language]));

/** S2 as S₂. */
export const pointName = (name: string): string => name.replace(/^(\p{L})(\d+)$/u, '$1_{$2}');
