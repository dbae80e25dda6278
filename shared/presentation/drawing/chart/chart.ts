import type { Vector } from '../../../basics/geometry.ts';
import type { Chart } from '../../content/blocks.ts';
import { moved } from '../bounds.ts';
import { label } from '../marks.ts';
import { SIZES, textWidth } from '../text.ts';
import { along, isReversed, rangeOf, rulerOf, scaleFor, type Ruler } from './axes.ts';
import { drawLegend } from './curves.ts';
import { markCutPeaks } from './peaks.ts';
import {
  axisName,
  bands,
  factorOf,
  flipped,
  framedCurves,
  grid,
  horizontalTicks,
  MARGINS,
  MIN_PLOT,
  numbersBelow,
  numbersBeside,
  plotOf,
  scaleSubscript,
  statementOf,
  valuesOf,
  verticalTicks,
  widest,
  type ChartOptions,
  type DrawnCharts,
} from './plot.ts';

function rulersOf(chart: Chart, [width, height]: Vector, { display, toScale }: ChartOptions): Ruler[] {
  const axes = (['x', 'y'] as const).map((name) => {
    const range = rangeOf(chart[name], valuesOf(chart, name), display);
    const room = Math.max(MIN_PLOT, name === 'x' ? width : height);
    return { axis: chart[name], range, room, scale: scaleFor(range, room, toScale) };
  });
  const common = Math.max(axes[0].scale, axes[1].scale);
  return axes.map(({ axis, range, room, scale }) => rulerOf(axis, range, chart.square ? common : scale, room, display));
}

function statements(chart: Chart, rulers: readonly Ruler[], options: ChartOptions): string[] {
  const [x, y] = [scaleSubscript(chart.x), scaleSubscript(chart.y)];
  const names = x === y && !chart.square ? ['x', 'y'] : [x ?? 'x', y ?? 'y'];
  return [...new Set([chart.x, chart.y].map((axis, i) => statementOf(axis, rulers[i], options, names[i])))];
}

/** A chart without its title, with the plot's bottom left corner at the origin, and its axes' scale factors. */
export function drawChart(chart: Chart, options: ChartOptions): DrawnCharts {
  const { width, height, display } = options;
  const legend = drawLegend(chart, width - 2 * MARGINS.right - 10, display.language);
  const plotHeight = height - MARGINS.above - MARGINS.below - legend.height;
  const trial = rulersOf(chart, [width - 20, plotHeight], options)[1];
  const left = Math.max(MARGINS.left, 3 + widest(verticalTicks(chart.y, trial, display)));
  const room = width - left - MARGINS.right;
  const [x, y] = rulersOf(chart, [room, plotHeight], options);
  const plot = plotOf(x, y);
  const reversed = isReversed(chart);
  const across = (stored: number): number => (reversed ? x.length - along(x, stored) : along(x, stored));
  const forwards = horizontalTicks(chart.x, x, display);
  const [xTicks, yTicks] = [reversed ? flipped(forwards, x) : forwards, verticalTicks(chart.y, y, display)];
  const place = (u: number, v: number): Vector => [across(u), along(y, v)];
  const xName = axisName(chart.x, room, display);
  const drawing = [
    ...bands(chart, across, plot),
    ...grid(xTicks, yTicks, plot),
    ...numbersBelow(xTicks),
    ...numbersBeside(yTicks),
    ...framedCurves(chart, place, plot),
    ...markCutPeaks(chart, place, plot, display),
    label([0, plot.top + 2.6], axisName(chart.y, room, display), { layer: 'text' }),
    label([Math.max(0, plot.right - textWidth({ text: xName, size: SIZES.normal })), -8.3], xName, { layer: 'text' }),
    ...moved(legend.shapes, [Math.min(0, 15 - left), -MARGINS.below]),
  ];
  const factors = { [chart.id]: [factorOf(x, options), factorOf(y, options)] as const };
  return { drawing, scales: statements(chart, [x, y], options), factors, plots: { [chart.id]: { box: plot, place } } };
}
