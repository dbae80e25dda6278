import type { Vector } from '../../../basics/geometry.ts';
import type { Chart, Mark } from '../../content/blocks.ts';
import { boundsOf, boxAt, grown, moved } from '../bounds.ts';
import { label, line } from '../marks.ts';
import type { Shape } from '../shapes.ts';
import { SIZES, textWidth } from '../text.ts';
import { along, isReversed, type Tick } from './axes.ts';
import { drawLegend } from './curves.ts';
import { markCutPeaks } from './peaks.ts';
import {
  axisName,
  bands,
  factorOf,
  fitRuler,
  flipped,
  framedCurves,
  grid,
  horizontalTicks,
  MARGINS,
  markTicks,
  numbersBelow,
  numbersBeside,
  plotOf,
  rulePen,
  scaleSubscript,
  statementOf,
  valuesOf,
  verticalTicks,
  widest,
  type ChartOptions,
  type DrawnCharts,
} from './plot.ts';

/** The room above each plot for its name and its scale, and under the last for a row of position numbers, mm. */
const HEADING = 7.5;
const NUMBER_ROW = 5;

/** Carries the rules from a plot's top up to the next plot, except where they would cross the lettering. */
function rulesBetween(ticks: readonly Tick[], bottom: number, top: number, lettering: readonly Shape[]): Shape[] {
  const boxes = lettering.map((shape) => grown(boundsOf([shape]), 0.8));
  return ticks
    .filter(({ at }) => !boxes.some(({ left, right }) => at > left && at < right))
    .map((tick) =>
      line(
        [
          [tick.at, bottom],
          [tick.at, top],
        ],
        rulePen(tick),
      ),
    );
}

/**
 * Charts one above another on the first one's x axis, ruled at the marks, or at round values if there are none. Each
 * plot's id is its chart's followed by `.plot`, and that of its scale's statement by `.scale`.
 */
export function drawStack(charts: readonly Chart[], marks: readonly Mark[], options: ChartOptions): DrawnCharts {
  const { width, height, display } = options;
  const [first] = charts;
  const legendWidth = width - MARGINS.left - MARGINS.right - 10;
  // A band that runs through the whole stack is named once.
  const legends = charts.map((chart, i) => {
    const named = charts
      .slice(0, i)
      .flatMap((above) => above.bands ?? [])
      .map((band) => band.label.en);
    return drawLegend(
      { ...chart, bands: chart.bands?.filter((band) => !named.includes(band.label.en)) },
      legendWidth,
      display.language,
    );
  });
  const below = MARGINS.below + (marks.length > 0 ? NUMBER_ROW : 0);
  const lettered = legends.reduce((sum, legend) => sum + legend.height + HEADING, below);
  const rulers = charts.map((chart) =>
    fitRuler(chart.y, valuesOf(chart, 'y'), (height - lettered) / charts.length, options),
  );
  const yTicks = charts.map((chart, i) => verticalTicks(chart.y, rulers[i], display));
  const room = width - Math.max(MARGINS.left, 3 + widest(yTicks.flat())) - MARGINS.right;
  const x = fitRuler(
    first.x,
    charts.flatMap((chart) => valuesOf(chart, 'x')),
    room,
    options,
  );
  const reversed = isReversed(first);
  const across = (stored: number): number => (reversed ? x.length - along(x, stored) : along(x, stored));
  const [values, positions] = [horizontalTicks(first.x, x, display), markTicks(marks, x)].map((ticks) =>
    reversed ? flipped(ticks, x) : ticks,
  );
  const rules = marks.length > 0 ? positions : values;
  let bottom = 0;
  const placed: DrawnCharts['plots'] = {};
  const plots = charts.flatMap((chart, i) => {
    const [y, legend] = [rulers[i], legends[i]];
    const plot = plotOf(x, y);
    const place = (u: number, v: number): Vector => [across(u), along(y, v)];
    const scale = options.toScale ? statementOf(chart.y, y, options) : '';
    const scaleWidth = textWidth({ text: scale, size: SIZES.small });
    const name = axisName(chart.y, Math.max(x.length, room) - scaleWidth - 5, display);
    const scaleAt = Math.max(x.length - scaleWidth, textWidth({ text: name, size: SIZES.normal }) + 4);
    const baseline = plot.top + legend.height + 2.4;
    const heading = [
      label([0.8, baseline], name, { layer: 'text' }),
      ...(scale
        ? [label([scaleAt, baseline], scale, { layer: 'text', size: SIZES.small, id: `${chart.id}.scale` })]
        : []),
      ...moved(legend.shapes, [0.8, plot.top + legend.height + 1]),
    ];
    const top = plot.top + legend.height + HEADING;
    const level = (bottom -= top);
    placed[chart.id] = { box: boxAt([0, level], plot), place: (u, v) => [across(u), level + along(y, v)] };
    const shapes = [
      ...bands(chart, across, plot),
      ...grid(rules, yTicks[i], plot),
      ...(i > 0 ? rulesBetween(rules, plot.top, top, heading) : []),
      ...(options.numbersRight ? numbersBeside(yTicks[i], x.length + 1.2, 'start') : numbersBeside(yTicks[i])),
      ...framedCurves(chart, place, plot, `${chart.id}.plot`),
      ...markCutPeaks(chart, place, plot, display),
      ...heading,
    ];
    return moved(shapes, [0, bottom]);
  });
  const xName = axisName(first.x, room, display);
  const foot = [
    ...numbersBelow(positions).map((number) => ({ ...number, bold: true })),
    ...numbersBelow(values, MARGINS.below - below - 4),
    label([Math.max(0, x.length - textWidth({ text: xName, size: SIZES.normal })), 1.7 - below], xName, {
      layer: 'text',
    }),
  ];
  return {
    drawing: [...plots, ...moved(foot, [0, bottom])],
    scales: [statementOf(first.x, x, options, scaleSubscript(first.x) ?? 'x')],
    plots: placed,
    factors: Object.fromEntries(charts.map(({ id }, i) => [id, [factorOf(x, options), factorOf(rulers[i], options)]])),
  };
}
