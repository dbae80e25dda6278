import { roundUp, significant } from '../../../shared/basics/numeric/rounding.ts';
import { shown, type Display } from '../../../shared/basics/units/display.ts';
import type { Axis, Chart, Column } from '../../../shared/presentation/content/blocks.ts';
import { existing, greatest, least, spanOf } from '../../../shared/results/statistics.ts';

/** In the user's unit. An axis without one is left to Excel, and so follows the cells when they are edited. */
export interface Scale {
  min: number;
  max: number;
  step: number;
}

const ANGLE_STEPS = [15, 30, 45, 60, 90, 180, 360];
const STEP_FACTORS = [1, 2, 5];

/** The stored values that an axis must reach; NaN if there are none. */
export function axisSpan({ min, max }: Axis, columns: readonly Column[]): [low: number, high: number] {
  const ends = existing(columns.flatMap(({ values }) => spanOf(values)));
  return [min ?? least(ends), max ?? greatest(ends)];
}

function rounded(low: number, high: number, step: number): Scale {
  return {
    min: significant(Math.floor(low / step + 1e-9) * step),
    max: significant(Math.ceil(high / step - 1e-9) * step),
    step,
  };
}

function fixedScale(axis: Axis, [low, high]: number[], display: Display): Scale | undefined {
  // Left to itself, Excel would magnify the rounding.
  const noise = shown(axis.noise ?? NaN, axis.quantity, display);
  if (Math.max(high, -low) <= noise) {
    const step = roundUp(Math.max(1, 100 * noise), STEP_FACTORS);
    return { min: -step, max: step, step };
  }
  if ((axis.min === undefined && axis.max === undefined) || !(high > low)) return undefined;
  const degrees = axis.quantity === 'angle' && high - low >= 90;
  const step = degrees ? ANGLE_STEPS.find((angle) => (high - low) / angle <= 12) : undefined;
  return rounded(low, high, step ?? roundUp((high - low) / 10, STEP_FACTORS));
}

/** A plot with one scale on both axes is this many steps wide and high, so that its grid is square. */
export const SQUARE_GRID = [7, 5];

function squareScales(spans: number[][]): Scale[] | undefined {
  // One step is spare, as the ends are rounded.
  const needed = Math.max(...spans.map(([low, high], i) => (high - low) / (SQUARE_GRID[i] - 1)));
  const size = Math.max(...spans.flat().map(Math.abs));
  if (!(size > 0)) return undefined;
  const step = roundUp(needed > 1e-9 * size ? needed : size / 2, [1, 2, 2.5, 4, 5]);
  return spans.map(([low, high], i) => {
    const first = Math.round((low + high) / 2 / step - SQUARE_GRID[i] / 2);
    return { min: significant(first * step), max: significant((first + SQUARE_GRID[i]) * step), step };
  });
}

/** Of the x axis and the y axis. */
export function scalesOf(chart: Chart, display: Display): (Scale | undefined)[] {
  const sides = ['x', 'y'] as const;
  const spans = sides.map((side) =>
    axisSpan(
      chart[side],
      chart.curves.map((curve) => curve[side]),
    ).map((end) => shown(end, chart[side].quantity, display)),
  );
  return (chart.square && squareScales(spans)) || sides.map((side, i) => fixedScale(chart[side], spans[i], display));
}
