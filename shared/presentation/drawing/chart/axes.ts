import { formatNumber } from '../../../basics/i18n/number.ts';
import { roundUp } from '../../../basics/numeric/rounding.ts';
import { shown, type Display } from '../../../basics/units/display.ts';
import { unitOf } from '../../../basics/units/quantities.ts';
import { spanOf } from '../../../results/statistics.ts';
import { isTimelineAxis } from '../../../results/timeline.ts';
import type { Axis, Chart } from '../../content/blocks.ts';

/** Charts take finer steps than drawings do, so that they fill their room. */
const CHART_FACTORS = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
const TICK_FACTORS = [1, 2, 5, 10];
const ANGLE_TICKS = [15, 30, 45, 60, 90, 180, 360, 720];

/** Stored values this small are rounding, on an axis that does not say otherwise. */
export const NOISE = 1e-12;

/** In the user's unit. */
export type Range = readonly [min: number, max: number];

/** An axis laid on paper. Values are in the user's unit. */
export interface Ruler {
  min: number;
  /** Units per millimetre. */
  scale: number;
  /** mm. */
  length: number;
  /** Stored values in one unit. */
  unit: number;
}

/** The axis's own limits, or else the data's with a margin. A flat curve, or one that is only rounding, gets room. */
export function rangeOf(axis: Axis, columns: readonly ArrayLike<number>[], display: Display): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const [least, most] of columns.map(spanOf)) [low, high] = [Math.min(low, least), Math.max(high, most)];
  if (low > high) [low, high] = [0, 0];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const { noise = NOISE } = axis;
  const margin = size <= noise ? Math.max(1, 100 * noise) : high - low > 1e-5 * size ? 0.04 * (high - low) : 0.1 * size;
  const min = axis.min ?? (low === 0 && high > 0 ? 0 : low - margin);
  const max = axis.max ?? high + margin;
  return [shown(min, axis.quantity, display), shown(max > min ? max : min + margin, axis.quantity, display)];
}

/** A timeline whose axis falls, such as a clockwise crank's angle, is reversed so that time runs from left to right. */
export function isReversed({ curves }: Chart): boolean {
  const values = curves.find(({ x }) => isTimelineAxis(x.key))?.x.values;
  return !!values && values[values.length - 1] < values[0];
}

/** Units per millimetre at which a range takes at most `room` mm. For `toScale` see `ChartOptions`. */
export function scaleFor([min, max]: Range, room: number, toScale?: number): number {
  const least = (max - min) / room;
  return toScale ? roundUp(least / toScale, CHART_FACTORS) * toScale : least;
}

/** An axis with its own limits keeps them. Any other grows to take all the room. */
export function rulerOf(axis: Axis, [min, max]: Range, scale: number, room: number, display: Display): Ruler {
  const unit = unitOf(axis.quantity, display.units).size;
  if (axis.min !== undefined && axis.max !== undefined) return { min, scale, length: (max - min) / scale, unit };
  const spare = room * scale - (max - min);
  const below = axis.min !== undefined || min === 0 ? 0 : axis.max === undefined ? spare / 2 : spare;
  return { min: min - below, scale, length: room, unit };
}

/** Millimetres from the start of the axis to a stored value. */
export const along = ({ min, scale, unit }: Ruler, stored: number): number => (stored / unit - min) / scale;

export interface Tick {
  /** mm. */
  at: number;
  text: string;
  zero: boolean;
}

/** Round values at least `spacing` mm apart. Degrees go by divisors of a turn. */
export function ticksOf(axis: Axis, { min, scale, length }: Ruler, spacing: number, display: Display): Tick[] {
  const least = spacing * scale;
  const ofTurn = axis.quantity === 'angle' && least > 10 ? ANGLE_TICKS.find((step) => step >= least) : undefined;
  const step = ofTurn ?? roundUp(least, TICK_FACTORS);
  const first = Math.ceil(min / step - 1e-9);
  const count = Math.floor((min + length * scale) / step + 1e-9) - first + 1;
  return Array.from({ length: Math.max(0, count) }, (_, i) => {
    const value = (first + i) * step + 0;
    return { at: (value - min) / scale, text: formatNumber(value, display.language, 10), zero: first + i === 0 };
  });
}
