import { joined } from '../../../basics/i18n/text.ts';
import { stateTexts, studyTexts } from '../../../basics/i18n/texts/studies.ts';
import { countedWarningNames, studyWarningTexts } from '../../../basics/i18n/texts/study-warnings.ts';
import type { UnitSystem } from '../../../basics/units/quantities.ts';
import { flaggedWarnings } from '../../../results/design-warnings.ts';
import { existing, greatest, least } from '../../../results/statistics.ts';
import { completesCycle, DESIGN_STATES, sweptValues, type SweepResult } from '../../../results/studies.ts';
import {
  axisOf,
  type Band,
  type Block,
  type Chart,
  type Column,
  type Fact,
  type Table,
  type TextColumn,
} from '../blocks.ts';
import { evenly, heatMap } from './heat-map.ts';
import { columnOf, traceCharts } from './traces.ts';
import { designLabel, inUnits } from './words.ts';

/** Designs on one chart of curves or paths; half as many if each is named by several parameters. */
const MOST_MEMBERS = 12;
const MOST_SLICES = 6;

const fails = (state: number): boolean => DESIGN_STATES[state] !== 'not-run' && !completesCycle(DESIGN_STATES[state]);

function parameterColumns(id: string, { parameters, axes, states }: SweepResult): Column[] {
  return parameters.map((parameter, i) => {
    const repeats = axes.slice(i + 1).reduce((product, axis) => product * axis.length, 1);
    const values = new Float64Array(states.length).map(
      (_, design) => axes[i][Math.floor(design / repeats) % axes[i].length],
    );
    return columnOf(`${id}.parameter.${i}`, parameter, values);
  });
}

/** Each run of designs that fail alike, reaching half-way to its neighbours. */
function failureBands({ axes: [axis], states }: SweepResult): Band[] {
  const edge = (i: number, towards: number): number => (axis[i] + (axis[i + towards] ?? axis[i])) / 2;
  const bands: Band[] = [];
  for (let first = 0, last = 0; last < states.length; last++) {
    if (states[last + 1] === states[last]) continue;
    const [from, to] = [edge(first, -1), edge(last, 1)].sort((a, b) => a - b);
    const state = DESIGN_STATES[states[last]];
    if (fails(states[last]))
      bands.push({ from, to, label: stateTexts[state], tone: state === 'jammed' ? 'danger' : 'muted' });
    first = last + 1;
  }
  return bands;
}

/** The designs that are drawn in the families of curves, by number. */
export function familyOf({ traces, states, axes }: SweepResult): number[] {
  const working = traces.flatMap((_, design) => (completesCycle(DESIGN_STATES[states[design]]) ? [design] : []));
  return evenly(working.length, axes.length > 1 ? MOST_MEMBERS / 2 : MOST_MEMBERS).map((i) => working[i]);
}

function familyCharts(id: string, result: SweepResult, units: UnitSystem): Chart[] {
  const { traces, parameters, axes } = result;
  const members = familyOf(result).map((design) => ({
    key: `design.${design}`,
    label: designLabel(parameters, sweptValues(axes, design), units),
    traces: traces[design],
  }));
  const [shown, count] = [members.length, traces.length];
  return traceCharts(id, result, members).map((chart) =>
    shown < count ? { ...chart, title: studyTexts.someOf({ title: chart.title, shown, count }) } : chart,
  );
}

/** The values of a map's second parameter at which it is cut into curves, by number. */
export const slicesOf = ({ axes }: SweepResult): number[] => evenly(axes[1].length, MOST_SLICES);

function sliceChart(result: SweepResult, measure: Column, x: Column, units: UnitSystem): Chart {
  const { parameters, axes } = result;
  const curves = slicesOf(result).map((row) => {
    const label = designLabel([parameters[1]], [axes[1][row]], units);
    const values = axes[0].map((_, column) => measure.values[column * axes[1].length + row]);
    const y = {
      key: `${measure.key}.${row}`,
      label: joined([measure.label, label], '; '),
      quantity: measure.quantity,
      values,
    };
    return { x: { ...x, key: `${x.key}.axis`, values: axes[0] }, y, label };
  });
  const y = { label: studyTexts.value, quantity: measure.quantity };
  return { type: 'chart', id: `${measure.key}.slices`, title: measure.label, x: axisOf(x), y, curves };
}

/** Where each measure is least and greatest, and how many designs fail. */
export function sweepFacts(result: SweepResult, units: UnitSystem): Fact[] {
  const { measures, values, states, warningFlags, parameters, axes } = result;
  const extremes = measures.flatMap(({ label, quantity }, i): Fact[] => {
    const known = existing(values[i]);
    const ends = [least(known), greatest(known)];
    const [low, high] = ends.map((value) =>
      designLabel(parameters, sweptValues(axes, values[i].indexOf(value)), units),
    );
    const value = joined(
      ends.map((end) => inUnits(end, quantity, units)),
      ' … ',
    );
    const verdict = ends.some((end) => warningFlags[values[i].indexOf(end)]) ? 'warning' : undefined;
    return known.length > 0 ? [{ label, value, note: studyTexts.extremesAt({ low, high }), verdict }] : [];
  });
  const failing = states.filter(fails).length;
  return failing > 0 ? [{ label: studyTexts.failing, value: failing, verdict: 'warning' }, ...extremes] : extremes;
}

function warningColumns(id: string, { warningFlags }: SweepResult): TextColumn[] {
  if (!warningFlags.some(Boolean)) return [];
  const texts = Array.from(warningFlags, (flags) =>
    joined(
      flaggedWarnings(flags).map((code) => countedWarningNames[code]),
      '; ',
    ),
  );
  return [{ key: `${id}.warning`, label: studyWarningTexts.title, texts }];
}

export function sweepBlocks(id: string, result: SweepResult, units: UnitSystem): Block[] {
  const { axes, states } = result;
  const parameters = parameterColumns(id, result);
  const measures = result.measures.map((measure, i) => columnOf(`${id}.measure.${i}`, measure, result.values[i]));
  const [x] = parameters;
  const [min, max] = [axes[0][0], axes[0][axes[0].length - 1]].sort((a, b) => a - b);
  const lineChart = (y: Column): Chart => ({
    type: 'chart',
    id: y.key,
    title: y.label,
    x: min < max ? { ...axisOf(x), min, max } : axisOf(x),
    y: { label: studyTexts.value, quantity: y.quantity },
    curves: [{ x, y, style: states.length > 1 ? 'line' : 'points' }],
    bands: failureBands(result),
  });
  const allWork = states.every((state) => DESIGN_STATES[state] === 'works');
  const stateColumns = allWork
    ? []
    : [
        {
          key: `${id}.state`,
          label: studyTexts.state,
          texts: Array.from(states, (state) => stateTexts[DESIGN_STATES[state]]),
        },
      ];
  const table: Table = {
    type: 'table',
    id: `${id}.designs`,
    title: studyTexts.allDesigns,
    columns: [...parameters, ...measures, ...stateColumns, ...warningColumns(id, result)],
  };
  return [
    ...(axes.length === 2 ? measures.map(({ key }, i) => heatMap(key, result, i)) : []),
    ...(axes.length === 2 ? measures.map((measure) => sliceChart(result, measure, x, units)) : []),
    ...familyCharts(id, result, units),
    ...(axes.length === 1 ? measures.map(lineChart) : []),
    ...(table.columns.length > parameters.length ? [table] : []),
  ];
}
