import { verbatim } from '../../../shared/basics/i18n/text.ts';
import { roundUp, significant } from '../../../shared/basics/numeric/rounding.ts';
import type { Display } from '../../../shared/basics/units/display.ts';
import { unitOf, type Quantity } from '../../../shared/basics/units/quantities.ts';
import { ticksOf, type Range, type Tick } from '../../../shared/presentation/drawing/chart/axes.ts';

/** A dragged value takes round steps of at least this many pixels. */
const STEP_PIXELS = 1.5;

/** An axis of the diagram: stored values from `range` laid between two pixels. */
export class Scale {
  constructor(
    readonly quantity: Quantity,
    readonly range: Range,
    readonly pixels: Range,
  ) {}

  /** Stored units for each pixel; negative on an upright axis. */
  get perPixel(): number {
    return (this.range[1] - this.range[0]) / (this.pixels[1] - this.pixels[0]);
  }

  pixelOf(value: number): number {
    return this.pixels[0] + (value - this.range[0]) / this.perPixel;
  }

  valueAt(pixel: number): number {
    return this.range[0] + (pixel - this.pixels[0]) * this.perPixel;
  }

  /** The step of a drag, as a stored value that is round in the user's unit. */
  step({ units }: Display): number {
    const { size } = unitOf(this.quantity, units);
    return size * roundUp((STEP_PIXELS * Math.abs(this.perPixel)) / size, [1, 2, 5, 10]);
  }

  snapped(value: number, display: Display): number {
    const step = this.step(display);
    return significant(Math.round(value / step) * step);
  }

  /** Round values at least `spacing` pixels apart, each `at` its pixel. */
  ticks(spacing: number, display: Display): Tick[] {
    const { quantity, range, pixels, perPixel } = this;
    const unit = unitOf(quantity, display.units).size;
    const ruler = {
      min: range[0] / unit,
      scale: Math.abs(perPixel) / unit,
      length: Math.abs(pixels[1] - pixels[0]),
      unit,
    };
    return ticksOf({ label: verbatim(''), quantity }, ruler, spacing, display).map((tick) => ({
      ...tick,
      at: pixels[0] + Math.sign(perPixel) * tick.at,
    }));
  }
}

/** The values' range with a margin, as a fraction of it, on each side. A constant gets `flat` on each side. */
export function padded([low, high]: Range, margin: number, flat: number): Range {
  const room = high - low > 1e-9 * Math.max(-low, high) ? margin * (high - low) : flat;
  return [low - room, high + room];
}

/** A range that was frozen for a drag, grown only as far as the values have left it. */
export const grownTo = (frozen: Range, [low, high]: Range): Range => [
  Math.min(frozen[0], low),
  Math.max(frozen[1], high),
];
