import jsep from 'jsep';
import { refuse } from '../fault.ts';
import { quoted } from '../i18n/text.ts';
import { expressionTexts } from '../i18n/texts/expression.ts';
import { resultNameAt } from './result-name.ts';
import type { TextSpan, WrittenUnit } from './text-span.ts';
import { unitAt } from './unit-symbol.ts';

/** A number, or a value in brackets, with the unit that follows it. */
export interface UnitNode extends jsep.Expression {
  amount: jsep.Expression;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const WORD = /\p{L}[\p{L}\p{N}_]*/uy;

function matchAt(pattern: RegExp, { expr, index }: jsep.HookScope): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(expr)?.[0];
}

const units = new WeakMap<jsep.Expression, WrittenUnit>();

export const unitAfter = (node: jsep.Expression): WrittenUnit | undefined => units.get(node);

function withUnitAfter(amount: jsep.Expression, reader: jsep.HookScope): jsep.Expression {
  reader.gobbleSpaces();
  const [start, found] = [reader.index, unitAt(reader.expr, reader.index)];
  if (!found) {
    const word = matchAt(WORD, reader);
    return word ? refuse(expressionTexts.unknownUnit({ unit: quoted(word) })) : amount;
  }
  reader.index = found.end;
  reader.gobbleSpaces();
  // It would be unclear whether the power applies to the number too.
  if (reader.char === '^') reader.throwError('A power of a unit');
  const node: UnitNode = { type: 'Unit', amount };
  units.set(node, { ...found.unit, span: [start, found.end] });
  return node;
}

/** Reads the tokens that need special handling. jsep drops brackets, but only they distinguish (-2)^2 from -2^2. */
function ownToken(reader: jsep.HookScope): jsep.Expression | undefined {
  if (reader.char === '(') return withUnitAfter({ type: 'Brackets', inner: reader.gobbleGroup() }, reader);
  const digits = matchAt(NUMBER, reader);
  if (digits) {
    reader.index += digits.length;
    return withUnitAfter({ type: 'Literal', value: Number(digits) }, reader);
  }
  const result = resultNameAt(reader.expr, reader.index);
  if (!result) return undefined;
  reader.index = result.end;
  return reader.gobbleTokenProperty({ type: 'Identifier', name: result.name });
}

const spans = new WeakMap<jsep.Expression, TextSpan>();
/** Set while jsep is asked for a token, so that the hook lets it answer. */
let delegating = false;

jsep.hooks.add('gobble-token', function readToken(env) {
  if (delegating) {
    delegating = false;
    return;
  }
  const start = this.index;
  env.node = ownToken(this);
  if (!env.node) {
    delegating = true;
    env.node = this.gobbleToken() || undefined;
  }
  if (env.node) spans.set(env.node, [start, this.expr.slice(0, this.index).trimEnd().length]);
});

/** The position of a node in the text that jsep parsed. */
export function spanOf(node: jsep.Expression): TextSpan | undefined {
  if (node.type !== 'BinaryExpression') return spans.get(node);
  const { left, right } = node as jsep.BinaryExpression;
  const [first, last] = [spanOf(left), spanOf(right)];
  return first && last && [first[0], last[1]];
}
