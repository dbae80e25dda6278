import { distance, type Vector } from '../../../basics/geometry.ts';
import { layoutTexts } from '../../../basics/i18n/texts/sheets.ts';
import { drawnOf, type Chart, type Mark } from '../../content/blocks.ts';
import { boxAt, contains, grown, moved } from '../bounds.ts';
import { labelled, type Sketch, type Tag } from '../labels.ts';
import { label, line, spot } from '../marks.ts';
import { SIZES } from '../text.ts';
import { along, isReversed, type Ruler, type Tick } from './axes.ts';
import { drawLegend } from './curves.ts';
import {
  axisName,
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
  statementOf,
  valuesOf,
  verticalTicks,
  widest,
  type ChartOptions,
  type DrawnCharts,
} from './plot.ts';

/** The diagram's share of the width and of the height, and the gap between it and each source, mm. */
const SHARE = 0.56;
const GAP = 8;
/** Positions nearer than this are numbered together, mm. */
const SAME_PLACE = 1.5;

/** The first curve's y at an x, by linear interpolation. */
function ordinateAt({ curves }: Chart, at: number): number {
  const { x, y } = drawnOf(curves[0]);
  for (let i = 1; i < x.values.length; i++) {
    const share = (at - x.values[i - 1]) / (x.values[i] - x.values[i - 1]);
    if (share > -1e-9 && share < 1 + 1e-9) return y.values[i - 1] + share * (y.values[i] - y.values[i - 1]);
  }
  return NaN;
}

export function numberTags(points: readonly { at: Vector; text: string }[]): Tag[] {
  const tags: Tag[] = [];
  for (const { at, text } of points) {
    const same = tags.find(({ near }) => distance(near, at) < SAME_PLACE);
    if (same) same.text += `; ${text}`;
    else tags.push({ text, near: at, layer: 'text', size: SIZES.small, plain: true });
  }
  return tags;
}

/**
 * A diagram that eliminates the common argument of two graphs. The source of its y stands on its left, and the source
 * of its x is turned a quarter turn and stands under it. Thin lines carry each mark from both sources to the diagram.
 * `construct` draws on the diagram before its points are numbered.
 */
export function drawProjection(
  [diagram, ofY, ofX]: readonly Chart[],
  marks: readonly Mark[],
  options: ChartOptions,
  construct?: (plot: DrawnCharts['plots'][string]) => Sketch,
): DrawnCharts {
  const { width, height, display } = options;
  const high = height - MARGINS.above - GAP - MARGINS.below;
  const y = fitRuler(diagram.y, [...valuesOf(diagram, 'y'), ...valuesOf(ofY, 'y')], SHARE * high, options);
  const yTicks = verticalTicks(diagram.y, y, display);
  const wide = width - Math.max(MARGINS.left, 3 + widest(yTicks)) - GAP - MARGINS.right;
  // Both sources have one scale for their argument.
  const argument = fitRuler(
    ofY.x,
    [...valuesOf(ofY, 'x'), ...valuesOf(ofX, 'x')],
    Math.min((1 - SHARE) * wide, (1 - SHARE) * high),
    options,
  );
  const x = fitRuler(diagram.x, [...valuesOf(diagram, 'x'), ...valuesOf(ofX, 'y')], wide - argument.length, options);
  const xTicks = horizontalTicks(diagram.x, x, display);
  const reversed = isReversed(ofY);
  const elapsed = (stored: number): number =>
    reversed ? argument.length - along(argument, stored) : along(argument, stored);
  const ruled = marks.length > 0 ? markTicks(marks, argument) : horizontalTicks(ofY.x, argument, display);
  const steps = reversed ? flipped(ruled, argument) : ruled;
  const downwards = flipped(steps, argument);
  const zeros = (ticks: readonly Tick[]): readonly Tick[] =>
    marks.length > 0 ? ticks.filter(({ zero }) => zero) : ticks;
  const [plot, leftPlot, lowerPlot] = [plotOf(x, y), plotOf(argument, y), plotOf(x, argument)];
  const place = (u: number, v: number): Vector => [along(x, u), along(y, v)];
  const offset = -argument.length - GAP;
  const text = { layer: 'text' };
  const left = [
    ...grid(steps, zeros(yTicks), leftPlot),
    ...numbersBelow(steps),
    ...numbersBeside(yTicks),
    ...framedCurves(ofY, (u, v) => [elapsed(u), along(y, v)], leftPlot, `${ofY.id}.plot`),
    label([0, plot.top + 2.6], axisName(ofY.y, wide, display), text),
  ];
  const lower = [
    ...grid(zeros(xTicks), downwards, lowerPlot),
    ...numbersBelow(xTicks),
    ...numbersBeside(downwards),
    ...framedCurves(ofX, (u, v) => [along(x, v), argument.length - elapsed(u)], lowerPlot, `${ofX.id}.plot`),
    label([x.length, -8.3], axisName(ofX.y, wide, display), { ...text, anchor: 'end' }),
  ];
  const points = marks
    .map(({ value, text }) => ({
      text,
      step: elapsed(value),
      at: [along(x, ordinateAt(ofX, value)), along(y, ordinateAt(ofY, value))] as const,
    }))
    .filter(({ at }) => contains(grown(plot, 1e-6), boxAt(at)));
  const projectors = points.map(({ step, at }) =>
    line([[offset + step, at[1]], at, [at[0], -GAP - step]], { layer: 'construction', weight: 'thin', tone: 'faint' }),
  );
  // The corner between the two sources holds the name of their argument and the legend.
  const legend = drawLegend({ ...diagram, bands: [] }, argument.length - 2, display.language);
  const drawing = [
    ...projectors,
    ...moved(left, [offset, 0]),
    ...moved(lower, [0, offset]),
    ...grid(zeros(xTicks), zeros(yTicks), plot),
    ...framedCurves(diagram, place, plot, `${diagram.id}.plot`),
    ...points.map(({ at }) => spot(at, { layer: 'curves' })),
    label(
      [offset, -8.3],
      marks.length > 0 ? layoutTexts.position[display.language] : axisName(ofY.x, argument.length - 4, display),
      text,
    ),
    ...moved(legend.shapes, [offset - 4, -MARGINS.below - 2]),
  ];
  const factors = (...rulers: Ruler[]): Vector => [factorOf(rulers[0], options), factorOf(rulers[1], options)];
  const { shapes = [], tags = [] } = construct?.({ box: plot, place }) ?? {};
  return {
    drawing: labelled([...drawing, ...shapes], [...tags, ...numberTags(points)]),
    scales: [
      statementOf(diagram.x, x, options),
      statementOf(diagram.y, y, options),
      statementOf(ofY.x, argument, options),
    ],
    factors: { [diagram.id]: factors(x, y), [ofY.id]: factors(argument, y), [ofX.id]: factors(argument, x) },
    plots: { [diagram.id]: { box: plot, place } },
  };
}
