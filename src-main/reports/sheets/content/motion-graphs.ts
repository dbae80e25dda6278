import { distance } from '../../../../shared/basics/geometry.ts';
import { joined, verbatim, type Filler, type Text } from '../../../../shared/basics/i18n/text.ts';
import { polygonTexts } from '../../../../shared/basics/i18n/texts/graphical.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { drawnOf, type Chart, type Curve, type Mark } from '../../../../shared/presentation/content/blocks.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { periodOf, type Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import { seriesColumn, withPeaks } from '../../../../shared/presentation/content/linkage/columns.ts';
import { chartedLinks } from '../../../../shared/presentation/content/linkage/motion.ts';
import { stacked } from '../../../../shared/presentation/content/sheets/compose.ts';
import { pathOf, valueAt } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { slidersOf } from '../../../../shared/presentation/drawing/mechanism/sweep.ts';
import { pivotOf } from '../../../../shared/project/model/linkage.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { noiseOf } from '../../../../shared/results/noise.ts';
import { spanOf } from '../../../../shared/results/statistics.ts';
import { sampleCount } from '../../../../shared/results/timeline.ts';

const SLIDE_FIELDS = ['slide', 'slideVelocity', 'slideAcceleration'];
export const OUTPUT_SERIES = SLIDE_FIELDS.map((field) => `joint.*.${field}`);

/** Degrees. */
const ROUNDING = 1e-9;

/** More curves than this cannot be told apart on one graph. */
const MAX_CURVES = 6;

/** A series as it is plotted: `sign` · (value − `origin`). */
interface Plotted {
  name: string;
  index: Filler;
  sign: number;
  origin: number;
  /** What it gains over one period, if it is the angle of a link that turns fully. */
  gain?: number;
}

/** The x axis: one period of the crank's travel from position 0. */
interface Period {
  length: number;
  start: number;
  sinceStart: (travel: number) => number;
}

function periodFrom({ analysis: { linkage }, numbered, travels }: Positions): Period {
  const length = linkage ? periodOf(linkage) : 360;
  const start = length % 360 === 0 ? travels[numbered[0]] % length : 0;
  const sinceStart = (travel: number): number => (travel < start ? travel - start + length : travel - start);
  return { length, start, sinceStart };
}

function curveOf(
  analysis: Analysis,
  period: Period,
  letter: Filler,
  { name, index, sign, origin, gain = 0 }: Plotted,
): Curve[] {
  const [angle, column] = [seriesColumn(analysis, 'driver.angle'), seriesColumn(analysis, name)];
  if (!angle || !column) return [];
  const { x, y } = drawnOf(withPeaks(analysis, { x: angle, y: column }));
  const points = Array.from(x.values, (value, sample) => ({ travel: Math.abs(value - x.values[0]), sample }))
    .filter(({ travel }) => travel <= period.length + ROUNDING)
    .map(({ travel, sample }) => ({
      sample,
      x: period.sinceStart(travel),
      y: sign * (y.values[sample] - origin + (travel < period.start ? gain : 0)),
    }))
    .sort((a, b) => a.x - b.x || b.sample - a.sample);
  const { label, quantity, part, extremes } = column;
  const ends = extremes && [extremes.min, extremes.max].map((end) => sign * (end - origin));
  return [
    {
      x: {
        key: `cycle.travel.${name}`,
        label: polygonTexts.fromStart,
        quantity: 'angle',
        values: points.map((point) => point.x),
      },
      y: {
        key: `cycle.${name}`,
        label,
        symbol: subscripted(letter, index),
        quantity,
        part,
        extremes: ends && { min: Math.min(...ends), max: Math.max(...ends) },
        values: points.map((point) => point.y),
      },
    },
  ];
}

function graphOf(
  analysis: Analysis,
  period: Period,
  id: string,
  title: Text,
  letter: Filler,
  plotted: readonly Plotted[],
): Chart[] {
  const curves = plotted.slice(0, MAX_CURVES).flatMap((one) => curveOf(analysis, period, letter, one));
  if (curves.length === 0) return [];
  const [{ y }] = curves;
  const label = curves.length === 1 && y.symbol ? y.symbol : verbatim(letter);
  return [
    {
      type: 'chart',
      id,
      title: joined([title, label], ' '),
      x: { label: polygonTexts.fromStart, quantity: 'angle', min: 0, max: period.length },
      y: { label, quantity: y.quantity, noise: noiseOf(analysis)[y.quantity] },
      curves,
    },
  ];
}

/** The extremes of a series, each with the sign that makes the way to the other one positive. */
function extremesOf({ series }: Analysis, name: string): { origin: number; sign: number; sample: number }[] {
  const values = Array.from(series[name]);
  return spanOf(values).map((origin, end) => ({ origin, sign: end === 0 ? 1 : -1, sample: values.indexOf(origin) }));
}

/** Measures a series from position 0 if it has an extreme there, and otherwise from the extreme that is nearer. */
function fromExtreme(analysis: Analysis, positions: Positions, name: string): Pick<Plotted, 'origin' | 'sign'> {
  const atStart = valueAt(positions.analysis.series, name, positions.numbered[0]);
  const [low, high] = extremesOf(analysis, name);
  if (high.origin - atStart < atStart - low.origin) return { sign: -1, origin: Math.max(atStart, high.origin) };
  return { sign: 1, origin: Math.min(low.origin, Number.isNaN(atStart) ? Infinity : atStart) };
}

/**
 * The sliders on the frame, the output first. All are measured from the same dead centre as the first, the outer or the
 * inner one, so that every stroke is positive.
 */
function slidersPlotted(analysis: Analysis, positions: Positions, { linkage, structure, order }: Instant): Plotted[] {
  const isOutput = (id: string): number => Number(id === structure.output?.joint);
  const sliders = slidersOf(linkage)
    .filter(({ id, first, second }) => first === 0 || second === 0 || isOutput(id))
    .sort((a, b) => isOutput(b.id) - isOutput(a.id));
  const pivot = pivotOf(linkage, order[1]) ?? [0, 0];
  let fromOuter: boolean | undefined;
  return sliders.map(({ id, point, first, second }) => {
    const name = `joint.${id}.slide`;
    const path = second === 0 ? [] : pathOf(analysis.series, point);
    const [low, high] = extremesOf(analysis, name);
    const [lowReach, highReach] = [low, high].map(({ sample }) => distance(path[sample] ?? pivot, pivot));
    const [outer, inner] = highReach > lowReach ? [high, low] : [low, high];
    const { origin, sign } =
      fromOuter === undefined ? fromExtreme(analysis, positions, name) : fromOuter ? outer : inner;
    fromOuter ??= sign === outer.sign;
    return {
      name: `joint.${id}`,
      index: first === 0 ? point : (linkage.linkNumbers?.[second || first] ?? point),
      origin,
      sign,
    };
  });
}

/** The angle of an output that turns, from position 0. A swing is positive. */
function swingPlotted(analysis: Analysis, positions: Positions, period: Period, link: Plotted): Plotted {
  const name = `${link.name}.angle`;
  const values = analysis.series[name];
  const lap = Math.round(((sampleCount(analysis.series) - 1) * period.length) / (analysis.linkage?.cycle ?? 360));
  const gain = values[lap] - values[0] || 0;
  if (period.length % 360 !== 0 || Math.abs(gain) < 1)
    return { ...link, name, ...fromExtreme(analysis, positions, name) };
  return { ...link, name, gain, origin: valueAt(positions.analysis.series, name, positions.numbered[0]) };
}

function marksOf({ numbered, travels }: Positions, { length, sinceStart }: Period): Mark[] {
  const closed = length % 360 === 0;
  const marks = numbered.map((sample, number) => ({
    value: number === 0 && closed ? 0 : sinceStart(closed ? travels[sample] % length : travels[sample]),
    text: String(number),
  }));
  return closed ? [...marks, { value: length, text: '0' }] : marks;
}

/**
 * Two stacks over one period from position 0, ruled at the positions: s, v and a of the sliders, and ω and ε of the
 * links that turn, counter-clockwise being positive. If the output turns, its angle heads the second.
 */
export function motionGraphs(analysis: Analysis, positions: Positions, instant: Instant): Chart[][] {
  const { linkage, structure, order } = instant;
  const period = periodFrom(positions);
  const graph = (id: string, title: Text, letter: Filler, plotted: readonly Plotted[]): Chart[] =>
    graphOf(analysis, period, id, title, letter, plotted);
  const field = (owners: readonly Plotted[], name: string): Plotted[] =>
    owners.map((owner) => ({ ...owner, name: `${owner.name}.${name}`, origin: name === 'slide' ? owner.origin : 0 }));
  const sliders = slidersPlotted(analysis, positions, instant);
  const turning = chartedLinks(analysis);
  const links = order
    .filter((link) => turning.includes(linkage.links[link].id))
    .map((link) => ({ name: `link.${linkage.links[link].id}`, index: instant.numberOf(link), sign: 1, origin: 0 }));
  const output =
    links.find(({ name }) => name === `link.${structure.output?.link}`) ??
    (sliders.length === 0 ? links.at(-1) : undefined);
  const swing = output ? [swingPlotted(analysis, positions, period, output)] : [];
  const shown = [
    ...links.filter((link) => link !== output).slice(0, MAX_CURVES - swing.length),
    ...(output ? [output] : []),
  ];
  const marks = marksOf(positions, period);
  return [
    stacked(
      'slider-graphs',
      polygonTexts.graphs.sliders,
      [
        ...graph('output.displacement', polygonTexts.displacement, 's', field(sliders, 'slide')),
        ...graph('output.velocity', polygonTexts.velocityGraph, 'v', field(sliders, 'slideVelocity')),
        ...graph('output.acceleration', polygonTexts.accelerationGraph, 'a', field(sliders, 'slideAcceleration')),
      ],
      marks,
    ),
    stacked(
      'link-graphs',
      polygonTexts.graphs.links,
      [
        ...graph('links.angle', polygonTexts.rotation, swing[0]?.sign < 0 ? '−Δφ' : 'Δφ', swing),
        ...graph('links.omega', polygonTexts.angularVelocity, 'ω', field(shown, 'omega')),
        ...graph(
          'links.epsilon',
          polygonTexts.angularAcceleration,
          SYMBOLS.angularAcceleration,
          field(shown, 'epsilon'),
        ),
      ],
      marks,
    ),
  ];
}
