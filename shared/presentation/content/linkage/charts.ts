import { capitalised, inEach, joined, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { axisTexts, problemNames } from '../../../basics/i18n/texts/content.ts';
import { pointOn, type Linkage, labelOfPart } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { noiseOf } from '../../../results/noise.ts';
import { isFailure } from '../../../results/results.ts';
import { describeSeries, hasPoles } from '../../../results/series.ts';
import { existing, spanOf } from '../../../results/statistics.ts';
import { tonesByLink } from '../../drawing/mechanism/view.ts';
import type { Part, Tone } from '../../drawing/shapes.ts';
import type { Axis, Band, Chart, Column, Table } from '../blocks.ts';
import { seriesColumns, seriesTables, timelineChartAxis, timelineColumn, titleOver, withPeaks } from './columns.ts';

/** Series that are charted together, as far as their units and their number allow. */
export interface SeriesView {
  id: string;
  title: Text;
  names: readonly string[];
}

/** There are as many dashes, so every curve of a chart can be told apart in monochrome. */
const MOST_CURVES = 6;

/** Of one unit, in a ready-made view. The tables still hold every series of a very large linkage. */
const MOST_CHARTS = 6;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** Shares columns evenly among the fewest charts, keeping those of one point, link or joint together. */
export function shareOut(columns: readonly Column[]): Column[][] {
  const owners = groupBy(columns, ({ part, key }) => (part ? `${part.type}.${part.id}` : key));
  const widest = owners.reduce((most, owned) => Math.max(most, owned.length), 1);
  const count = Math.ceil(owners.length / Math.max(1, Math.floor(MOST_CURVES / widest)));
  const edge = (i: number): number => Math.ceil((i * owners.length) / count);
  return Array.from({ length: count }, (_, i) => owners.slice(edge(i), edge(i + 1)).flat());
}

/** A title for one share of a view, which names the points, links or joints in it. */
export function titleOfShare({ linkage }: Analysis, title: Text, columns: readonly Column[]): Text {
  const names = groupBy(columns, ({ part }) => part?.id ?? '').flatMap(([{ part }]) =>
    part?.id ? [labelOfPart(linkage, part.type, part.id)] : [],
  );
  return names.length > 0 ? inEach((language) => `${title[language]} (${joined(names)[language]})`) : title;
}

/** Dead zones and jams, as intervals of the timeline's axis. */
function problemBands({ problems }: Analysis): Band[] {
  return problems.filter(isFailure).map(({ code, from, to }) => ({
    from: Math.min(from, to),
    to: Math.max(from, to),
    label: problemNames[code],
    tone: code === 'jammed' ? 'danger' : 'muted',
  }));
}

/** Limits that keep the middle nine tenths of the values, with room to spare, where the rest lie far outside. */
function clipped(columns: readonly Column[]): Pick<Axis, 'min' | 'max'> {
  const sorted = Float64Array.from(columns.flatMap(({ values }) => [...existing(values)])).sort();
  const [low, high] = [0.05, 0.95].map((share) => sorted[Math.round(share * (sorted.length - 1))]);
  const room = high - low;
  if (!(room > 1e-9 * Math.abs(high))) return {};
  const [min, max] = [Math.max(sorted[0], low - room), Math.min(sorted[sorted.length - 1], high + room)];
  return min > sorted[0] || max < sorted[sorted.length - 1] ? { min, max } : {};
}

/** A pure number has no name of its own, so its axis is called what the series on it have in common. */
function axisLabel(columns: readonly Column[]): Text {
  const [{ quantity, label, part }] = columns;
  if (columns.length === 1 && part?.type === 'driver' && part.id === '') return label;
  const [first, ...others] = columns.map(({ key }) => describeSeries(key));
  const alike = quantity === 'number' && first && others.every((other) => other?.field === first.field);
  return alike ? capitalised(first.meaning) : (axisTexts[quantity] ?? verbatim(''));
}

/** The range of the values at the steps, with room for a curve to be seen leaving it. */
function rangeAtSteps(columns: readonly Column[]): Pick<Axis, 'min' | 'max'> {
  const [low, high] = spanOf(columns.flatMap(({ values }) => spanOf(values)));
  const room = 0.25 * (high - low || Math.abs(high));
  return room > 0 ? { min: low < 0 ? low - room : Math.max(0, low - room), max: high + room } : {};
}

/** Rates and forces grow without bound towards a limit position, a change point or a jam, and are cut off there. */
function limitsOf(analysis: Analysis, columns: readonly Column[]): Pick<Axis, 'min' | 'max' | 'noise'> {
  // An impact takes no time, so the curves on both sides of it stay in range.
  const mayGrow = !analysis.free || analysis.problems.length > 0;
  const isUnbounded = mayGrow && columns.some(({ extremes }) => extremes && extremes.max - extremes.min === Infinity);
  const isCutOff = isUnbounded || columns.some(({ key }) => hasPoles(key));
  return {
    ...(isUnbounded && rangeAtSteps(columns)),
    ...(isCutOff && clipped(columns)),
    noise: noiseOf(analysis)[columns[0].quantity],
  };
}

const valueAxis = (analysis: Analysis, columns: readonly Column[]): Axis => ({
  label: axisLabel(columns),
  quantity: columns[0].quantity,
  ...limitsOf(analysis, columns),
});

/** The axis of one series, for a chart in which another is drawn against it. */
export const axisOf = (analysis: Analysis, column: Column): Axis => ({
  ...valueAxis(analysis, [column]),
  label: column.label,
});

const lowerFirst = (label: Text): Text =>
  inEach((language) => label[language].replace(/^\p{Lu}(?=\p{Ll})/u, (letter) => letter.toLowerCase()));

/** The link that a series describes: a point's first moving link, a joint's second, and the link that is loaded or driven. */
function linkOf({ links, joints, loads, driver, drivers }: Linkage, { type, id }: Part): number | undefined {
  const named = <T extends { id: string }>(all: readonly T[]): T | undefined => all.find((one) => one.id === id);
  if (type === 'link') return links.findIndex((link) => link.id === id);
  if (type === 'point') return links.findIndex((link, i) => i > 0 && pointOn(link, id));
  if (type === 'load') return named(loads)?.link;
  const pair = type === 'joint' ? named(joints) : named(drivers)?.actuator;
  return pair ? pair.second || pair.first : driver?.link;
}

/** A curve has the colour of its link on the drawing, and its dash tells it from that link's other curves. */
function toneOf({ linkage }: Analysis, { part }: Column): Tone | undefined {
  const link = linkage && part && linkOf(linkage, part);
  return linkage && link ? tonesByLink(linkage)[link] : undefined;
}

/** Charts of any series over the timeline: one for each unit, and more where a legend would grow too long. */
export function seriesCharts(analysis: Analysis, { id, title, names }: SeriesView, mostOfUnit = Infinity): Chart[] {
  if (!analysis.timeline) return [];
  const [xColumn, x] = [timelineColumn(analysis), timelineChartAxis(analysis)];
  const bands = problemBands(analysis);
  const units = groupBy(seriesColumns(analysis, [...new Set(names)]), ({ quantity }) => quantity);
  return units.flatMap((sameUnit) => {
    const [{ quantity }] = sameUnit;
    const unitId = units.length > 1 ? `${id}.${quantity}` : id;
    const unitTitle = units.length > 1 ? joined([title, lowerFirst(axisLabel(sameUnit))], ': ') : title;
    const shares = shareOut(sameUnit);
    return shares.slice(0, mostOfUnit).map((columns, i): Chart => ({
      type: 'chart',
      id: i === 0 ? unitId : `${unitId}.${i + 1}`,
      title: titleOver(analysis, shares.length > 1 ? titleOfShare(analysis, unitTitle, columns) : unitTitle, columns),
      x,
      y: valueAxis(analysis, columns),
      curves: columns.map((y) => withPeaks(analysis, { x: xColumn, y, tone: toneOf(analysis, y) })),
      bands,
    }));
  });
}

/** The charts of ready-made views. */
export const viewCharts = (analysis: Analysis, views: readonly SeriesView[]): Chart[] =>
  views.flatMap((view) => seriesCharts(analysis, view, MOST_CHARTS));

/** One table of all the series of some views. */
export const viewTables = (analysis: Analysis, id: string, title: Text, views: readonly SeriesView[]): Table[] =>
  seriesTables(
    analysis,
    id,
    title,
    views.flatMap(({ names }) => names),
  );
