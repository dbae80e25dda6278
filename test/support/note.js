import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { SI } from '../../shared/basics/units/quantities.ts';
import { equationLines } from '../../src-main/reports/note/equation.ts';
import { noteContent } from '../../src-main/services/export/note.ts';
import { analyseProject } from '../../src-main/solver/analyse.ts';
import { xmlParts } from './office.js';

/** A project's note before it is written. The other options are those of an export. */
export function noteOf(project, { language = 'en', units = SI, ...options } = {}) {
  const analyse = (series) => analyseProject(project, { steps: options.steps, series });
  return noteContent({ project, options, display: { language, units }, analyse });
}

export const itemsOf = ({ chapters }) => chapters.flatMap(({ items }) => items);

export const equationsOf = (note) => itemsOf(note).flatMap(({ equations = [] }) => equations);

export const nameOf = ({ symbol }, language = 'en') => symbol[language] ?? symbol;

const knownsIn = (formula) =>
  formula.type === 'known'
    ? [formula]
    : [formula.left, formula.right, formula.operand, ...(formula.values ?? [])].filter(Boolean).flatMap(knownsIn);

/** Every named value of some equations, as often as it is printed. */
export const knownsOf = (equations) =>
  equations
    .flatMap(({ result, formula, values = [] }) => [result, formula, ...values].filter(Boolean))
    .flatMap(knownsIn);

export const bodyOf = (bytes) => xmlParts(bytes, /^word\/document\.xml$/).get('word/document.xml');

const isElement = (node) => Object.keys(node)[0] !== '_attr' && !/Pr$/.test(Object.keys(node)[0]);

/** Office Math, as the `docx` library gives it to its XML writer, in the notation of a project's expressions. */
function linear(node) {
  if (typeof node === 'string') return node;
  const [[name, content]] = Object.entries(node);
  const parts = (Array.isArray(content) ? content.filter(isElement) : []).map(linear);
  if (name === 'm:f') return `((${parts[0]})/(${parts[1]}))`;
  if (name === 'm:rad') return `sqrt(${parts.join('')})`;
  if (name === 'm:sup') return `^(${parts.join('')})`;
  if (name !== 'm:d') return parts.join('');
  return `${JSON.stringify(content[0]).includes('|') ? 'abs' : ''}(${parts.join('')})`;
}

const NUMBER = /\d+(?:\.\d+)?/g;
const NAMES = { tg: 'tan', arctg: 'atan', arctan: 'atan', arcsin: 'asin', arccos: 'acos', π: 'pi' };

const asExpression = (printed) =>
  printed
    .replace(/[\u200b°]/g, '')
    .replaceAll('−', '-')
    .replaceAll('⋅', '*')
    .replaceAll(',', '.')
    .replaceAll(';', ',')
    .replace(/[a-zπ]+/g, (name) => NAMES[name] ?? name)
    .replace(/sin\^\((\d)\)([\d.]+)/g, 'sin($2)^$1')
    .replace(/\u2009([\d.]+)/g, '($1)')
    .replace(/inv\(([\d.]+)\)/g, '(tan($1) - $1 * pi / 180)');

/** How far a value may be from the five digits that are printed of it. A short number is exact, or as good as. */
const rounding = (digits) => (Number(digits) === 0 ? 0 : 0.5 * 10 ** (Math.floor(Math.log10(Number(digits))) - 4));

/** What a calculator gives, and how much the rounding of the printed numbers can change that. */
function calculate(expression) {
  const value = evaluate(expression, new Map());
  const changes = [...expression.matchAll(NUMBER)].map(({ 0: digits, index }) => {
    const [before, after] = [expression.slice(0, index), expression.slice(index + digits.length)];
    if (/\^\(-?$/.test(before)) return 0;
    return Math.abs(evaluate(`${before}(${Number(digits) - rounding(digits)})${after}`, new Map()) - value);
  });
  return { value, error: changes.reduce((sum, change) => sum + change, 0) };
}

/** Typesets each step that substitutes numbers, and works it out from what is printed. */
export function reworked(note, display) {
  const equations = equationsOf(note).filter(({ formula }) => formula && !['known', 'number'].includes(formula.type));
  return equations.map((equation) => {
    const parts = equationLines(equation, display).flatMap((line) => line.parts);
    const printed = parts.map((part) => linear(part.prepForXml({ stack: [] }))).join('');
    const [, , numbers, result] = printed.split('=');
    const [digits, unit] = result.split('\u00a0');
    const [given, stated] = [numbers, unit === '%' ? `${digits}/100` : digits].map(asExpression).map(calculate);
    return { printed, holds: Math.abs(given.value - stated.value) <= 1.05 * (given.error + stated.error) + 1e-12 };
  });
}
