import type { Expression } from '../../basics/expression/parse.ts';
import { writeExpression } from '../../basics/expression/write.ts';
import { attempt } from '../../basics/fault.ts';
import { inPlainText } from '../../basics/i18n/notation.ts';
import { inEach, joined, type Text } from '../../basics/i18n/text.ts';
import { statisticSymbols, statisticTexts, studyTexts } from '../../basics/i18n/texts/studies.ts';
import { own } from '../../basics/names.ts';
import { unitNamed, type Quantity } from '../../basics/units/quantities.ts';
import { labelOfPart } from '../../project/model/linkage.ts';
import { parameterUnits } from '../../project/parameter-quantities.ts';
import { described } from '../../project/parameters.ts';
import type { Project } from '../../project/schema/project.ts';
import { givenSymbol, parameterSymbol } from '../../project/symbols.ts';
import { wordingText } from '../../project/wording.ts';
import type { Analysis } from '../analysis.ts';
import { describeSeries, seriesNames } from '../series.ts';
import type { Described } from '../studies.ts';
import { describeSummary } from '../summary.ts';
import { axisOfProject, offsetText } from '../timeline.ts';
import { parseFormula, type Formula, type Statistic } from './parse.ts';
import { timedLinkageOf } from './units.ts';

type Meaning = Omit<Described, 'source'>;
type Words = Pick<Described, 'label' | 'symbol'>;
type Subject = Pick<Analysis, 'project' | 'linkage'>;

const plain = (symbol: Text): Text => inEach((language) => inPlainText(symbol[language]));

/** Functions whose value is in the unit of their arguments. */
const KEEP_UNIT = ['abs', 'hypot', 'min', 'max'];
const GIVE_ANGLE = ['asin', 'acos', 'atan', 'atan2'];

/** Every series and summary name that a project has, whether or not this analysis was asked for it. */
export function resultNames({ linkage, structure, summary }: Analysis): string[] {
  if (!linkage) return Object.keys(summary);
  const friction = [
    ...(linkage.duration === undefined ? ['friction.cycleEfficiency'] : []),
    'friction.work',
    ...linkage.joints.map(({ id }) => `joint.${id}.frictionWork`),
  ];
  return [...new Set([...Object.keys(summary), ...friction, ...seriesNames(linkage, structure)])];
}

/** One whose unit is not a stored one keeps its number, and names the unit in its label. */
export function describeParameter(project: Project, name: string): Described {
  const { unit, label } = described(own(project.parameters, name) ?? 0);
  const known = parameterUnits(project).unitOfName(name);
  const quantity = typeof known === 'string' ? known : undefined;
  const called = wordingText(label, name);
  return {
    source: name,
    label: unit && !quantity ? joined([called, unitNamed(unit)?.symbol ?? unit]) : called,
    symbol: parameterSymbol(project, name),
    quantity: quantity ?? 'number',
  };
}

const describeName = (name: string, { project, linkage }: Subject): Meaning =>
  describeSeries(name, linkage) ?? describeSummary(name, linkage, project) ?? describeParameter(project, name);

/** Undefined for a bare number, which takes the unit of whatever it is added to. Anything mixed is shown as stored. */
function quantityOf(formula: Formula, subject: Subject, part: Expression = formula.expression): Quantity | undefined {
  const inner = (expression: Expression): Quantity | undefined => quantityOf(formula, subject, expression);
  const common = (parts: Expression[]): Quantity | undefined => {
    // A written unit may serve several quantities, so it decides only where nothing else does.
    const named = parts.flatMap((one) => (one.unit ? [] : (inner(one) ?? [])));
    const [first = parts.map(inner).find(Boolean), ...others] = named;
    return others.every((other) => other === first) ? first : 'number';
  };
  if (part.unit) return part.unit.quantity === 'percent' ? undefined : part.unit.quantity;
  switch (part.type) {
    case 'number':
      return undefined;
    case 'negate':
      return inner(part.operand);
    case 'name': {
      const statistic = formula.statistics.find(({ standIn }) => standIn === part.name);
      return statistic ? quantityOf(statistic.of, subject) : describeName(part.name, subject).quantity;
    }
    case 'call':
      return KEEP_UNIT.includes(part.name) ? common(part.values) : GIVE_ANGLE.includes(part.name) ? 'angle' : 'number';
    case 'binary': {
      const { operator, left, right } = part;
      if (operator === '+' || operator === '-') return common([left, right]);
      if (operator !== '^' && inner(right) === undefined) return inner(left);
      return operator === '*' && inner(left) === undefined ? inner(right) : 'number';
    }
  }
}

function describeStatistic({ name, of, travels }: Statistic, subject: Subject): Words {
  const series = wordsFor(of, subject, true);
  const ends = travels.map((travel) =>
    travel.expression.type === 'number'
      ? offsetText(axisOfProject(subject.project), travel.expression.value)
      : plain(wordsFor(travel, subject).symbol),
  );
  const [from, to] = ends;
  if (name === 'at') {
    return {
      label: studyTexts.atTravel({ series: series.label, travel: from }),
      symbol: joined([series.symbol, '(', from, ')'], ''),
    };
  }
  const [label, symbol] = [
    joined([series.label, statisticTexts[name]]),
    joined([statisticSymbols[name], series.symbol], ' '),
  ];
  if (ends.length === 0) return { label, symbol };
  return {
    label: studyTexts.between({ measure: label, from, to }),
    symbol: joined([symbol, ' (', from, '…', to, ')'], ''),
  };
}

/** Words for `max(max(joint.A.force), max(joint.B.force))`: one field of several points, links or joints. */
function describeExtreme({ expression, statistics }: Formula, subject: Subject): Words | undefined {
  if (expression.type !== 'call' || !expression.values.every(({ type }) => type === 'name')) return undefined;
  const series = statistics.flatMap(({ name, of, travels }) =>
    name === expression.name && travels.length === 0 && of.expression.type === 'name'
      ? (describeSeries(of.expression.name, subject.linkage) ?? [])
      : [],
  );
  const [first] = series;
  if (series.length < expression.values.length || series.some(({ field }) => field !== first.field)) return undefined;
  const { name } = statistics[0];
  return {
    label: joined(
      [
        joined(series.map(({ owner, id }) => labelOfPart(subject.linkage, owner, id))),
        joined([first.meaning, statisticTexts[name]]),
      ],
      ': ',
    ),
    symbol: joined([name, joined(series.map(({ symbol }) => symbol))], ' '),
  };
}

/** The same text for two formulas that differ only in spaces and brackets. */
function canonical({ expression, statistics }: Formula): string {
  const called = (name: string): string => {
    const statistic = statistics.find(({ standIn }) => standIn === name);
    return statistic ? `${statistic.name}(${[statistic.of, ...statistic.travels].map(canonical).join()})` : name;
  };
  return writeExpression(expression, called, 'en');
}

/** The label and the symbol that one of the project's studies gives to a formula. */
function givenWords(formula: Formula, { project }: Subject): Words | undefined {
  const given = Object.values(project.studies ?? {})
    .flatMap((study) => ('measureLabels' in study && study.measureLabels) || [])
    .find(({ measure }) => {
      const read = attempt(() => parseFormula(measure));
      return read.ok && canonical(read.value) === canonical(formula);
    });
  const label = given && wordingText(given.label, given.measure);
  return label && { label, symbol: givenSymbol(given.symbol) ?? label };
}

/** The formula with a symbol for each of its names. */
function writtenWords({ expression, statistics }: Formula, subject: Subject, isOperand: boolean): Words {
  const symbolOf = (name: string): Text => {
    const statistic = statistics.find(({ standIn }) => standIn === name);
    if (!statistic) return describeName(name, subject).symbol;
    const { symbol } = describeStatistic(statistic, subject);
    return statistic.name === 'at' ? symbol : joined(['(', symbol, ')'], '');
  };
  const symbol = inEach((language) => {
    const written = writeExpression(expression, (name) => symbolOf(name)[language], language);
    return isOperand && expression.type === 'binary' ? `(${written})` : written;
  });
  return { label: plain(symbol), symbol };
}

function wordsFor(formula: Formula, subject: Subject, isOperand = false): Words {
  const {
    expression,
    statistics: [statistic],
  } = formula;
  const given = givenWords(formula, subject);
  if (given) return given;
  if (expression.type === 'name')
    return statistic ? describeStatistic(statistic, subject) : describeName(expression.name, subject);
  return (statistic && describeExtreme(formula, subject)) ?? writtenWords(formula, subject, isOperand);
}

/** What a measure or a curve means: in words where it is simple or has a label, and else in symbols. */
export function describeMeasure(source: string, { project, linkage = timedLinkageOf(project) }: Subject): Described {
  const subject = { project, linkage };
  const formula = parseFormula(source);
  const { label, symbol } = wordsFor(formula, subject);
  return { source, label, symbol, quantity: quantityOf(formula, subject) ?? 'number' };
}
