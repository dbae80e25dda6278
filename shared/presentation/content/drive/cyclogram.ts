import { capitalised, joined, type Text } from '../../../basics/i18n/text.ts';
import { dynamicsTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { loadTexts } from '../../../basics/i18n/texts/loads.ts';
import type { Load } from '../../../project/model/loads.ts';
import type { SliderLoad } from '../../../results/drive.ts';
import { spanOf } from '../../../results/statistics.ts';
import { loadSymbol } from '../../../results/symbols.ts';
import { drawChart } from '../../drawing/chart/chart.ts';
import { numberTags } from '../../drawing/chart/projection.ts';
import { labelled } from '../../drawing/labels.ts';
import { spot } from '../../drawing/marks.ts';
import type { Chart, Column, Table } from '../blocks.ts';
import { constructed } from '../sheets/compose.ts';
import { alongside, column } from './columns.ts';
import { loadTitle } from './load-curves.ts';
import { indicatorCharts } from './loads.ts';
import { cycleMarks, sinceFirst, type PositionedDrive } from './over-positions.ts';
import { isGasForce, strokeRole } from './stroke-names.ts';

/** Degrees. Dead centres that are closer than this are listed as one. */
const SAME_ANGLE = 1e-3;

function loadsOf({ analysis: { linkage }, exact }: PositionedDrive): (SliderLoad & { given: Load; symbol: Text })[] {
  if (!linkage) return [];
  return (exact.sliderLoads ?? []).map((slider) => {
    const given = linkage.loads[slider.load];
    return { ...slider, given, symbol: loadSymbol(linkage, given) };
  });
}

/** The stroke that each slider makes between one dead centre and the next, from position 0. */
export function cyclogramTables(positioned: PositionedDrive): Table[] {
  const { cycle, analysis } = positioned;
  const loads = loadsOf(positioned);
  if (loads.length === 0) return [];
  const deadCentres = loads.flatMap(({ strokes }) => strokes.map(({ from }) => sinceFirst(positioned, from)));
  const ends = [0, ...deadCentres.map((angle) => (cycle - angle < SAME_ANGLE ? 0 : angle)), cycle]
    .sort((a, b) => a - b)
    .filter((angle, i, all) => i === 0 || angle - all[i - 1] > SAME_ANGLE);
  const rows = ends.slice(1).map((to, i) => ({ from: ends[i], to }));
  const marks = cycleMarks(positioned).slice(0, -1);
  const numbersIn = ({ from, to }: (typeof rows)[number]): string => {
    const within = marks.filter(({ value }) => value > from - SAME_ANGLE && value < to - SAME_ANGLE);
    return [...new Set([within.at(0), within.at(-1)])].map((mark) => mark?.text ?? '—').join('–');
  };
  const isAlone = ({ link }: Load): boolean => loads.filter(({ given }) => given.link === link).length === 1;
  const strokeColumns = loads.map(({ given, curves, strokes }) => ({
    key: `drive.cyclogram.${given.id}`,
    label: capitalised((isAlone(given) && analysis.linkage?.links[given.link].label) || given.label),
    texts: rows.map(({ from, to }) => {
      const since = (start: number): number => ((from + to) / 2 - sinceFirst(positioned, start) + cycle) % cycle;
      return strokeRole(curves, strokes.reduce((a, b) => (since(b.from) < since(a.from) ? b : a)).curve);
    }),
  }));
  const angles = (['from', 'to'] as const).map((end) =>
    column(
      `drive.cyclogram.angle.${end}`,
      texts[end],
      'angle',
      rows.map((row) => Number(row[end].toFixed(1))),
    ),
  );
  const numbers = { key: 'drive.cyclogram.numbers.all', label: texts.positions, texts: rows.map(numbersIn) };
  return [
    { type: 'table', id: 'drive.cyclogram', title: texts.cyclogram, columns: [numbers, ...angles, ...strokeColumns] },
  ];
}

/** The force on each slider at every sample of the positions. */
export const sliderForceColumns = (positioned: PositionedDrive): Column[] =>
  loadsOf(positioned).map(({ given, symbol, force }) =>
    column(`force.${given.id}`, given.label, 'force', force, symbol),
  );

export const hasGasForces = (positioned: PositionedDrive): boolean =>
  loadsOf(positioned).some(({ curves }) => isGasForce(curves));

/** A load's diagram, with its strokes by name and the numbered positions on it. Any other load keeps its plain chart. */
export function numberedIndicators(positioned: PositionedDrive, load: Load): Chart[] {
  const charts = indicatorCharts(positioned.analysis, load);
  const slider = loadsOf(positioned).find(({ given }) => given.id === load.id);
  if (!slider || charts.length === 0) return charts;
  const [plain] = charts;
  const { curves, place, force, symbol } = slider;
  const area = ('area' in load && load.area) || 1;
  const [low, high] = spanOf([0, ...curves.flatMap(({ value }) => value.map((one) => one / area))]);
  const isGas = isGasForce(curves);
  const chart: Chart = {
    ...plain,
    title: isGas ? loadTitle(loadTexts.indicator, load) : plain.title,
    x: isGas || load.type !== 'stroke' || load.measure === 'length' ? plain.x : { ...plain.x, label: texts.fraction },
    // The numbers of the positions without force need room under the axis.
    y: {
      ...plain.y,
      label: area === 1 ? joined([plain.y.label, symbol], ' ') : plain.y.label,
      min: low - 0.08 * (high - low),
    },
    curves: curves.map(({ at, value }, i) => ({
      ...alongside(
        plain.curves[0],
        `${plain.id}.${i}`,
        [...at],
        value.map((one) => one / area),
      ),
      label: strokeRole(curves, i),
    })),
  };
  return constructed(chart.id, chart.title, [chart], {
    size: [118, 72],
    widest: 2,
    tallest: 0.9,
    draw(options) {
      const drawn = drawChart(chart, options);
      const points = positioned.positions.cycle.map((sample, number) => ({
        at: drawn.plots[chart.id].place(place[sample], force[sample] / area),
        text: String(number),
      }));
      const spots = points.map(({ at }) => spot(at, { layer: 'curves' }));
      return { ...drawn, drawing: labelled([...drawn.drawing, ...spots], numberTags(points)) };
    },
  });
}
