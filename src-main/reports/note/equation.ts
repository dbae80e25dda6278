import { formatNumber } from '../../../shared/basics/i18n/number.ts';
import { say, text, type Text } from '../../../shared/basics/i18n/text.ts';
import { own } from '../../../shared/basics/names.ts';
import { shown, unitSymbol, type Display } from '../../../shared/basics/units/display.ts';
import { SI, unitOf } from '../../../shared/basics/units/quantities.ts';
import { MILLIMETRE, type Equation, type NoteFormula, type Known } from './content/formula.ts';
import {
  bracketed,
  digits,
  fraction,
  operator,
  root,
  row,
  scripted,
  symbolPiece,
  words,
  type MathPiece,
} from './math.ts';

/** Digits that fit beside an equation's number. LibreOffice does not break an equation by itself. */
const LINE_WIDTH = 72;

const FUNCTION_NAMES: Record<string, Text> = {
  tan: text('tan', 'tg'),
  atan: text('arctan', 'arctg'),
  asin: text('arcsin', 'arcsin'),
  acos: text('arccos', 'arccos'),
};

type Binary = Extract<NoteFormula, { type: 'binary' }>;

const isSum = (formula: NoteFormula): formula is Binary & { operator: '+' | '-' } =>
  formula.type === 'binary' && (formula.operator === '+' || formula.operator === '-');

/** Typesets formulas either in symbols or with their values substituted. */
class Typesetter {
  constructor(
    private readonly display: Display,
    private readonly numbers: boolean,
  ) {}

  number(value: number): MathPiece {
    const [mantissa, exponent] = formatNumber(value, this.display.language).replaceAll('-', '−').split('e');
    if (exponent === undefined) return digits(mantissa);
    return row(digits(mantissa), operator('⋅'), scripted(words('10'), undefined, words(exponent.replace('+', ''))));
  }

  private known({ symbol, value, quantity, vector }: Known): MathPiece {
    if (!this.numbers) return symbolPiece(say(symbol, this.display.language), vector);
    return quantity === 'angle' ? row(this.number(value), words('°')) : this.number(value);
  }

  /** Whether it starts with a minus sign, and so needs brackets after any other sign. */
  private isSigned(formula: NoteFormula): boolean {
    if (formula.type === 'known') return this.numbers && formula.value < 0;
    return (
      formula.type === 'negate' ||
      (formula.type === 'binary' && formula.operator === '*' && formula.left.type === 'negate')
    );
  }

  private operand(formula: NoteFormula): MathPiece {
    return isSum(formula) || this.isSigned(formula) ? bracketed(this.set(formula)) : this.set(formula);
  }

  private power({ left, right }: Binary): MathPiece {
    const bare =
      left.type === 'pi' ||
      (left.type === 'known' &&
        !this.isSigned(left) &&
        (this.numbers ? !formatNumber(left.value, 'en').includes('e') : !say(left.symbol, 'en').includes('^')));
    if (left.type === 'call' && left.name === 'sin')
      return row(scripted(words('sin'), undefined, this.set(right)), this.operand(left.values[0]));
    const exponent =
      right.type === 'binary' ? row(this.set(right.left), words('/'), this.set(right.right)) : this.set(right);
    return scripted(bare ? this.set(left) : bracketed(this.set(left)), undefined, exponent);
  }

  private call(name: string, given: NoteFormula[]): MathPiece {
    const inner = row(...given.flatMap((value, i) => [...(i > 0 ? [words('; ')] : []), this.set(value)]));
    if (name === 'sqrt') return root(inner);
    if (name === 'abs') return bracketed(inner, '|', '|');
    const called = say(own(FUNCTION_NAMES, name) ?? name, this.display.language);
    const bare = given.length === 1 && given[0].type === 'known' && !this.isSigned(given[0]);
    return bare ? row(words(`${called}\u2009`), inner) : row(words(called), bracketed(inner));
  }

  private set(formula: NoteFormula): MathPiece {
    switch (formula.type) {
      case 'known':
        return this.known(formula);
      case 'number':
        return this.number(formula.value);
      case 'pi':
        return symbolPiece('π');
      case 'negate':
        return row(digits('−'), this.operand(formula.operand));
      case 'call':
        return this.call(formula.name, formula.values);
    }
    const { operator: sign, left, right } = formula;
    if (sign === '^') return this.power(formula);
    if (sign === '*')
      return row(left.type === 'negate' ? this.set(left) : this.operand(left), operator('⋅'), this.operand(right));
    if (sign !== '/') return row(...this.terms(formula));
    return left.type === 'negate'
      ? row(digits('−'), fraction(this.set(left.operand), this.set(right)))
      : fraction(this.set(left), this.set(right));
  }

  /** The terms of a sum, each after the first with its sign; a line may break between them. */
  terms(formula: NoteFormula): MathPiece[] {
    if (!isSum(formula)) return [this.set(formula)];
    return [
      ...this.terms(formula.left),
      row(operator(formula.operator === '+' ? '+' : '−'), this.operand(formula.right)),
    ];
  }
}

const equalTo = ([first, ...rest]: MathPiece[]): MathPiece[] => [row(operator('='), first), ...rest];

/** In stored units, as the formula gives it, and then in the user's if those differ. */
function valuePieces(result: Known, display: Display): MathPiece[] {
  const { value, quantity, perMillimetre } = result;
  const withUnit = (number: number, unit: string): MathPiece[] => {
    const digits = new Typesetter(display, true).number(number);
    return equalTo([unit === '' ? digits : row(digits, words(unit === '°' ? unit : `\u00a0${unit}`))]);
  };
  if (result.unit) return withUnit(value, result.unit[display.language]);
  const systems =
    value === 0 || unitOf(quantity, SI).size === unitOf(quantity, display.units).size
      ? [display]
      : [{ ...display, units: SI }, display];
  return systems.flatMap((system) => {
    const unit = unitSymbol(quantity, system);
    const perPaper = `${unit.includes('/') ? `(${unit})` : unit || '1'}/${MILLIMETRE[display.language]}`;
    return withUnit(shown(value, quantity, system), perMillimetre ? perPaper : unit);
  });
}

/** The equation's segments, each of which is kept on one line if it fits. */
function segmentsOf(equation: Equation, display: Display): MathPiece[][] {
  const [symbols, numbers] = [new Typesetter(display, false), new Typesetter(display, true)];
  if (equation.type === 'identity') {
    const [first, second = [], ...rest] = equation.sides.map((side, i) =>
      i === 0 ? symbols.terms(side) : equalTo(symbols.terms(side)),
    );
    return [[...first, ...second], ...rest];
  }
  if (equation.type === 'values') {
    const last = equation.values.length - 1;
    return equation.values.map((given, i) => [
      row(...symbols.terms(given), ...valuePieces(given, display), ...(i < last ? [words(';\u2003')] : [])),
    ]);
  }
  const { result, formula } = equation;
  const isBare = formula.type === 'known' || formula.type === 'number';
  return [
    [...symbols.terms(result), ...(formula.type === 'number' ? [] : equalTo(symbols.terms(formula)))],
    isBare ? [] : equalTo(numbers.terms(formula)),
    valuePieces(result, display),
  ];
}

/** An equation in as many lines as the page's width needs. */
export function equationLines(equation: Equation, display: Display): MathPiece[] {
  const lines = [row()];
  const fits = (piece: MathPiece): boolean =>
    lines[lines.length - 1].width === 0 || lines[lines.length - 1].width + piece.width <= LINE_WIDTH;
  // LibreOffice treats an operator with nothing before it as an error.
  const startLine = (): number => lines.push({ ...words('\u200b'), width: 0 });
  for (const segment of segmentsOf(equation, display)) {
    if (!fits(row(...segment))) startLine();
    for (const piece of segment) {
      if (!fits(piece)) startLine();
      lines.push(row(lines.pop() ?? row(), piece));
    }
  }
  return lines;
}
