import type { Box, Vector } from '../../../basics/geometry.ts';
import { say, type Text } from '../../../basics/i18n/text.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { withUnit, type Display } from '../../../basics/units/display.ts';
import type { Quantity } from '../../../basics/units/quantities.ts';
import { drawnOf, type Axis, type Chart, type Mark } from '../../content/blocks.ts';
import { label, line, rectangle, type Pen } from '../marks.ts';
import { scaleStatement } from '../scale.ts';
import type { Drawing, Shape } from '../shapes.ts';
import { shortened, SIZES, textWidth } from '../text.ts';
import { along, rangeOf, rulerOf, scaleFor, ticksOf, type Ruler, type Tick } from './axes.ts';
import { bandPen, drawCurve } from './curves.ts';

/* The parts that a single chart, a stack and a projection share. A plot's bottom left corner is the origin. */

export interface ChartOptions {
  /** The most that it may take, lettering and legend included, mm. */
  width: number;
  height: number;
  display: Display;
  /** Makes both axes' scale factors round once the drawing is enlarged this many times, so that it can be measured. */
  toScale?: number;
  /** Leaves the left of a stack free for a construction, by numbering its y axes on the right. */
  numbersRight?: boolean;
}

export interface DrawnCharts {
  drawing: Drawing;
  /** The statements of the scale factors that go in the caption. */
  scales: string[];
  /** By each chart's id, the stored units per millimetre along its x and its y. */
  factors: Record<string, Vector>;
  /** By the id of each chart that a construction may be drawn on, its border and the place of a pair of stored values. */
  plots: Record<string, { box: Box; place: (x: number, y: number) => Vector }>;
}

/** Room for the axes' names and numbers, mm. The left margin suits most numbers, so that charts of one size get one scale along x. */
export const MARGINS = { above: 5.5, below: 10, right: 5, left: 14 } as const;
export const MIN_PLOT = 15;

const SUBSCRIPTS: Partial<Record<Quantity, string | Text>> = {
  angle: 'φ',
  length: 's',
  velocity: 'v',
  acceleration: 'a',
  angularVelocity: 'ω',
  angularAcceleration: SYMBOLS.angularAcceleration,
  time: 't',
  force: 'F',
  torque: SYMBOLS.torque,
  power: 'P',
  energy: SYMBOLS.work,
  inertia: 'J',
  pressure: 'p',
  stress: 'p',
  flow: 'Q',
};

export const scaleSubscript = ({ quantity, scaleSymbol }: Axis): string | Text | undefined =>
  scaleSymbol ?? SUBSCRIPTS[quantity];

/** Stored units per millimetre of the finished sheet. */
export const factorOf = ({ scale, unit }: Ruler, { toScale = 1 }: ChartOptions): number => (scale * unit) / toScale;

export function statementOf(
  axis: Axis,
  ruler: Ruler,
  options: ChartOptions,
  subscript = scaleSubscript(axis) ?? 'y',
): string {
  const { display } = options;
  return scaleStatement(`μ_{${say(subscript, display.language)}}`, factorOf(ruler, options), axis.quantity, display);
}

export const valuesOf = ({ curves }: Chart, name: 'x' | 'y'): ArrayLike<number>[] =>
  curves.map((curve) => drawnOf(curve)[name].values);

/** The axis laid over these values in at most `room` mm. */
export function fitRuler(
  axis: Axis,
  columns: readonly ArrayLike<number>[],
  room: number,
  { display, toScale }: ChartOptions,
): Ruler {
  const [range, length] = [rangeOf(axis, columns, display), Math.max(MIN_PLOT, room)];
  return rulerOf(axis, range, scaleFor(range, length, toScale), length, display);
}

export const axisName = (axis: Axis, width: number, display: Display): string =>
  shortened({ text: withUnit(axis.label, axis.quantity, display), size: SIZES.normal }, width);

export const widest = (ticks: readonly Tick[]): number =>
  ticks.reduce((most, { text }) => Math.max(most, textWidth({ text, size: SIZES.small })), 0);

/** As close as their numbers allow. */
export function horizontalTicks(axis: Axis, ruler: Ruler, display: Display): Tick[] {
  const ticks = ticksOf(axis, ruler, 10, display);
  return ticksOf(axis, ruler, Math.max(10, widest(ticks) + 4), display);
}

export const verticalTicks = (axis: Axis, ruler: Ruler, display: Display): Tick[] =>
  ticksOf(axis, ruler, Math.max(6, ruler.length / 14), display);

/** The marks that lie on the ruler. Where they are crowded, only every second or third keeps its number. */
export function markTicks(marks: readonly Mark[], ruler: Ruler): Tick[] {
  const ticks = marks
    .map(({ value, text }) => ({ at: along(ruler, value), text, zero: false }))
    .filter(({ at }) => at > -1e-6 && at < ruler.length + 1e-6)
    .sort((a, b) => a.at - b.at);
  const spacing = Math.max(3.2, widest(ticks) + 1);
  let last = -Infinity;
  return ticks.map((tick) => {
    if (tick.at - last < spacing) return { ...tick, text: '' };
    last = tick.at;
    return tick;
  });
}

/** The ticks of a ruler that runs backwards. */
export const flipped = (ticks: readonly Tick[], { length }: Ruler): Tick[] =>
  ticks.map((tick) => ({ ...tick, at: length - tick.at }));

export const rulePen = ({ zero }: Pick<Tick, 'zero'>): Pen => ({
  layer: 'grid',
  weight: 'thin',
  tone: zero ? 'ink' : 'faint',
});

const NUMBERS = { layer: 'text', size: SIZES.small, plain: true } as const;

export const numbersBelow = (ticks: readonly Tick[], baseline = -4): Shape[] =>
  ticks.flatMap(({ at, text }) => (text ? [label([at, baseline], text, { ...NUMBERS, anchor: 'middle' })] : []));

export const numbersBeside = (ticks: readonly Tick[], x = -1.2, anchor: 'start' | 'end' = 'end'): Shape[] =>
  ticks.flatMap(({ at, text }) => (text ? [label([x, at - 0.9], text, { ...NUMBERS, anchor })] : []));

export const grid = (xTicks: readonly Tick[], yTicks: readonly Tick[], plot: Box): Shape[] => [
  ...xTicks.map((tick) =>
    line(
      [
        [tick.at, 0],
        [tick.at, plot.top],
      ],
      rulePen(tick),
    ),
  ),
  ...yTicks.map((tick) =>
    line(
      [
        [0, tick.at],
        [plot.right, tick.at],
      ],
      rulePen(tick),
    ),
  ),
];

export function bands(chart: Chart, across: (stored: number) => number, plot: Box): Shape[] {
  return (chart.bands ?? []).flatMap(({ from, to, tone }) => {
    const left = Math.max(0, Math.min(across(from), across(to)));
    const right = Math.min(plot.right, Math.max(left + 0.3, across(from), across(to)));
    return right > left ? [rectangle({ ...plot, left, right }, bandPen(tone))] : [];
  });
}

export const plotOf = (x: Ruler, y: Ruler): Box => ({ left: 0, bottom: 0, right: x.length, top: y.length });

/** The plot's border and the curves in it. `place` puts a pair of stored values on the plot. */
export function framedCurves(chart: Chart, place: (x: number, y: number) => Vector, plot: Box, id = 'plot'): Shape[] {
  const curves = chart.curves.flatMap((curve, index) => {
    const { x, y } = drawnOf(curve);
    return drawCurve(
      curve,
      index,
      Array.from(x.values, (value, i) => place(value, y.values[i])),
      plot,
    );
  });
  return [rectangle(plot, { layer: 'grid', id }), ...curves];
}
