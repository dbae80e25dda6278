import { refuse } from '../fault.ts';
import { quoted } from '../i18n/text.ts';
import { expressionTexts } from '../i18n/texts/expression.ts';
import { suggestion } from '../names.ts';
import { FUNCTIONS } from './functions.ts';
import { parseExpression, type Expression, type Operator } from './parse.ts';

/** The values that names stand for. */
export type Scope = ReadonlyMap<string, number>;

const OPERATIONS: Record<Operator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

function lookUp(name: string, scope: Scope): number {
  const value = name === 'pi' ? Math.PI : scope.get(name);
  return (
    value ?? refuse(expressionTexts.unknownName({ name: quoted(name), hint: suggestion(name, [...scope.keys()]) }))
  );
}

function call(name: string, values: number[]): number {
  const known = FUNCTIONS.get(name);
  if (!known) {
    refuse(expressionTexts.unknownFunction({ name: quoted(name), hint: suggestion(name, [...FUNCTIONS.keys()]) }));
  }
  if (known.count === 'several' ? values.length === 0 : values.length !== known.count) {
    refuse(expressionTexts.argumentCount({ name, count: known.count === 'several' ? '≥ 1' : known.count }));
  }
  return known.apply(...values);
}

/** The value of a parsed expression, which may be NaN or infinite. */
export function valueOf(expression: Expression, scope: Scope): number {
  switch (expression.type) {
    case 'number':
      return expression.value;
    case 'name':
      return lookUp(expression.name, scope);
    case 'negate':
      return -valueOf(expression.operand, scope);
    case 'binary':
      return OPERATIONS[expression.operator](valueOf(expression.left, scope), valueOf(expression.right, scope));
    case 'call':
      return call(
        expression.name,
        expression.values.map((value) => valueOf(value, scope)),
      );
  }
}

/** Evaluates a number or an expression to a finite value. Any fault that it throws has no path. */
export function evaluate(real: number | string, scope: Scope = new Map()): number {
  const value = typeof real === 'number' ? real : valueOf(parseExpression(real), scope);
  return Number.isFinite(value) ? value : refuse(expressionTexts.notFinite({ source: quoted(String(real)) }));
}
