import jsep from 'jsep';
import { InputError, refuse } from '../fault.ts';
import { quoted, template } from '../i18n/text.ts';
import { expressionTexts } from '../i18n/texts/expression.ts';
import { LIMITS } from '../limits.ts';
import { times } from '../units/quantities.ts';
import { FUNCTIONS } from './functions.ts';
import { plainSpelling } from './spelling.ts';
import type { TextSpan, WrittenUnit } from './text-span.ts';
import { spanOf, unitAfter, type UnitNode } from './tokens.ts';

export type Operator = '+' | '-' | '*' | '/' | '^';

type Operation =
  | { type: 'number'; value: number }
  /** A parameter, or a dotted result name; `point["my pin"].x` gives `point.my pin.x`. */
  | { type: 'name'; name: string }
  | { type: 'negate'; operand: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { type: 'call'; name: string; values: Expression[] };

export type Expression = Operation & {
  /** Its position in the normalised text, including its brackets. */
  span?: TextSpan;
  /** The unit that follows it, which is already applied: `5 mm` is the number 0.005, and `(a+1) mm` is a product. */
  unit?: WrittenUnit;
};

const OPERATORS: readonly string[] = ['+', '-', '*', '/', '^'];
const MAX_CACHED = 5000;

const ambiguousUnit = template(
  'It is not clear whether the unit after {operator} belongs to one number or to the result. Add brackets, as in (l/2) mm or l/(2 mm).',
  'Незрозуміло, чи одиниця після {operator} стосується одного числа, чи результату. Додайте дужки, наприклад (l/2) мм або l/(2 мм).',
);

jsep.addBinaryOp('^', 12, true);

class Unreadable extends Error {}

function dottedName(node: jsep.Expression): string {
  if (node.type === 'Identifier') return (node as jsep.Identifier).name;
  if (node.type !== 'MemberExpression') throw new Unreadable();
  const { object, property, computed } = node as jsep.MemberExpression;
  if (computed && property.type !== 'Literal') throw new Unreadable();
  return `${dottedName(object)}.${computed ? String(property.value) : dottedName(property)}`;
}

function withUnit(amount: Expression, unit: WrittenUnit): Operation & { unit: WrittenUnit } {
  if (amount.type === 'number' && !amount.unit) return { type: 'number', value: times(amount.value, unit.size), unit };
  return { type: 'binary', operator: '*', left: amount, right: { type: 'number', value: unit.size }, unit };
}

function convertBinary(node: jsep.BinaryExpression): Expression {
  const { operator, left, right } = node;
  if (!OPERATORS.includes(operator)) throw new Unreadable();
  if (operator === '^' && left.type === 'UnaryExpression') {
    return convert({ ...left, argument: { ...node, left: (left as jsep.UnaryExpression).argument } });
  }
  const first = convert(left);
  const [{ amount }, unit] = [right as UnitNode, unitAfter(right)];
  // `3/8 in` is three eighths of an inch.
  if (operator === '/' && unit && amount.type === 'Literal' && isBareConstant(first)) {
    return withUnit({ type: 'binary', operator, left: first, right: convert(amount) }, unit);
  }
  if (unit && (operator === '/' || operator === '^')) refuse(ambiguousUnit({ operator: quoted(operator) }));
  return { type: 'binary', operator: operator as Operator, left: first, right: convert(right) };
}

const convert = (node: jsep.Expression): Expression => ({ ...operationOf(node), span: spanOf(node) });

function operationOf(node: jsep.Expression): Expression {
  const unit = unitAfter(node);
  if (unit) return withUnit(convert((node as UnitNode).amount), unit);
  switch (node.type) {
    case 'Literal':
      if (typeof node.value !== 'number') throw new Unreadable();
      return { type: 'number', value: node.value };
    case 'Brackets':
      return convert(node.inner as jsep.Expression);
    case 'UnaryExpression': {
      const { operator, argument } = node as jsep.UnaryExpression;
      if (operator !== '-' && operator !== '+') throw new Unreadable();
      return operator === '+' ? convert(argument) : { type: 'negate', operand: convert(argument) };
    }
    case 'BinaryExpression':
      return convertBinary(node as jsep.BinaryExpression);
    case 'CallExpression': {
      const call = node as jsep.CallExpression;
      return { type: 'call', name: dottedName(call.callee), values: call.arguments.map(convert) };
    }
    default:
      return { type: 'name', name: dottedName(node) };
  }
}

/** Normalises an expression's text for storage. */
export function tidyExpression(source: string): string {
  if (source.length > LIMITS.expressionLength) refuse(expressionTexts.tooLong({ limit: LIMITS.expressionLength }));
  return plainSpelling(source, (name) => name !== '' && FUNCTIONS.get(name)?.count !== 1);
}

function read(source: string): Expression {
  const plain = tidyExpression(source);
  if (plain === '') refuse(expressionTexts.empty);
  try {
    return convert(jsep(plain));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(expressionTexts.unreadable({ source: quoted(source) }));
  }
}

const cache = new Map<string, Expression>();

/** Parses an expression, or throws a fault that has no path. */
export function parseExpression(source: string): Expression {
  let expression = cache.get(source);
  if (!expression) {
    if (cache.size >= MAX_CACHED) cache.clear();
    cache.set(source, (expression = read(source)));
  }
  return expression;
}

export function operandsOf(expression: Expression): Expression[] {
  switch (expression.type) {
    case 'number':
    case 'name':
      return [];
    case 'negate':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'call':
      return expression.values;
  }
}

/** Every name that the expression reads, `pi` included. */
export const namesIn = (expression: Expression): string[] =>
  expression.type === 'name' ? [expression.name] : operandsOf(expression).flatMap(namesIn);

/** Every unit that is written in the expression. */
export const unitsIn = (expression: Expression): WrittenUnit[] => [
  ...operandsOf(expression).flatMap(unitsIn),
  ...(expression.unit ? [expression.unit] : []),
];

/** Whether the expression is arithmetic on numbers without units. */
export const isBareConstant = (expression: Expression): boolean =>
  expression.type === 'name'
    ? expression.name === 'pi'
    : !expression.unit && operandsOf(expression).every(isBareConstant);
