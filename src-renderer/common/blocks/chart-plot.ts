import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import { drawnOf, type Axis, type Chart } from '../../../shared/presentation/content/blocks.ts';
import {
  isReversed,
  rangeOf,
  ticksOf,
  type Range,
  type Tick,
} from '../../../shared/presentation/drawing/chart/axes.ts';

/** The ends of both axes, in the units that are shown. */
export interface Ranges {
  x: Range;
  y: Range;
}

/** Where a chart's plot lies on its canvas, in pixels, and what it shows. */
export interface Plot extends Ranges {
  left: number;
  top: number;
  width: number;
  height: number;
  /** The x axis runs from right to left, as for a driver that turns clockwise. */
  reversed: boolean;
  /** Each at its pixel of the canvas. */
  ticks: { x: Tick[]; y: Tick[] };
}

/** Pixels round the plot. Only long numbers widen them, so that the cursors of charts in a column stand in one line. */
export const INSET = { left: 62, right: 18, top: 6, bottom: 38 };

/** The least pixels between ticks, and between their numbers. */
const TICK_ROOM = { x: 52, y: 26, between: 12 };
/** Pixels at the left for all but the numbers: the axis's title and its ticks. */
const BESIDE_NUMBERS = 23;

/** Pixels, with a point, a comma or a sign narrower than a digit. */
const widest = (ticks: readonly Tick[]): number =>
  Math.max(0, ...ticks.map(({ text }) => 4 * text.length + 3 * text.replace(/[-.,]/g, '').length));

function wholeRanges(chart: Chart, display: Display): Ranges {
  const whole = (axis: 'x' | 'y'): Range =>
    rangeOf(chart[axis], [...new Set(chart.curves.map((curve) => drawnOf(curve)[axis].values))], display);
  return { x: whole('x'), y: whole('y') };
}

/** Widens one range about its middle, so that both axes have one scale in a plot of this size. */
function squared({ x, y }: Ranges, width: number, height: number): Ranges {
  const perPixel = Math.max((x[1] - x[0]) / width, (y[1] - y[0]) / height);
  const widened = ([min, max]: Range, pixels: number): Range => [
    (min + max - perPixel * pixels) / 2,
    (min + max + perPixel * pixels) / 2,
  ];
  return { x: widened(x, width), y: widened(y, height) };
}

/** The whole chart, or the part that the user has zoomed to, on a canvas of this size. */
export function plotOf(chart: Chart, display: Display, size: { width: number; height: number }, zoomed?: Ranges): Plot {
  const [asked, reversed, { top }] = [zoomed ?? wholeRanges(chart, display), isReversed(chart), INSET];
  const height = Math.max(1, Math.floor(size.height) - top - INSET.bottom);
  const ticks = (axis: Axis, [min, max]: Range, length: number, room: number): Tick[] =>
    ticksOf(axis, { min, scale: (max - min) / length, length, unit: 1 }, room, display);

  function from(left: number): Plot {
    const width = Math.max(1, Math.floor(size.width) - left - INSET.right);
    const { x, y } = chart.square ? squared(asked, width, height) : asked;
    const room = Math.max(TICK_ROOM.x, widest(ticks(chart.x, x, width, TICK_ROOM.x)) + TICK_ROOM.between);
    const across = ticks(chart.x, x, width, room);
    const up = ticks(chart.y, y, height, chart.square ? room : TICK_ROOM.y);
    const placed = {
      x: across.map((tick) => ({ ...tick, at: left + (reversed ? width - tick.at : tick.at) })),
      y: up.map((tick) => ({ ...tick, at: top + height - tick.at })),
    };
    return { x, y, left, top, width, height, reversed, ticks: placed };
  }

  const usual = from(INSET.left);
  const needed = widest(usual.ticks.y) + BESIDE_NUMBERS;
  return needed > INSET.left ? from(needed) : usual;
}

/** The pixel of a pair of shown values. */
export function pixelAt({ x, y, left, top, width, height, reversed }: Plot, [across, up]: Vector): Vector {
  const share = (across - x[0]) / (x[1] - x[0]);
  return [left + width * (reversed ? 1 - share : share), top + (height * (y[1] - up)) / (y[1] - y[0])];
}

/** The shown values at a pixel; undefined outside the plot. */
export function valuesAt({ x, y, left, top, width, height, reversed }: Plot, pixel: Vector): Vector | undefined {
  const [share, down] = [(pixel[0] - left) / width, (pixel[1] - top) / height];
  if (Math.min(share, down) < 0 || Math.max(share, down) > 1) return undefined;
  return [x[0] + (reversed ? 1 - share : share) * (x[1] - x[0]), y[1] - down * (y[1] - y[0])];
}
