import type { Axis, Chart } from '../../../shared/content/blocks.ts';
import { ticksOf, type Range } from '../../../shared/drawing/chart/axes.ts';
import { say } from '../../../shared/i18n/text.ts';
import { shown, withUnit, type Display } from '../../../shared/units/display.ts';
import { colourOf, themed } from './canvas-colours.ts';
import { INSET, pixelAt, type Plot } from './chart-plot.ts';

/*
 * What lies behind a chart's curves. The ticks are those of the sheets, and the plot has a fixed place, so Chart.js's
 * own axes would have nothing to decide; yet they took half of its time.
 */

const FONT = "11px 'Inter Variable', system-ui, sans-serif";
/** The least pixels between ticks. */
const TICK_ROOM = { x: 52, y: 26 };
/** Pixels from the plot to the end of a tick, and to its number. */
const [TICK, NUMBER] = [4, 7];
/** Pixels from the canvas's edge to the middle of an axis's title. */
const TITLE = 9;

export interface Backdrop {
  chart: Chart;
  plot: Plot;
  display: Display;
}

function drawAxes(context: CanvasRenderingContext2D, { chart, plot, display }: Backdrop): void {
  const { left, top, width, height } = plot;
  const bottom = top + height;
  const ticks = (axis: Axis, [min, max]: Range, length: number, room: number) =>
    ticksOf(axis, { min, scale: (max - min) / length, length, unit: 1 }, room, display);
  const across = ticks(chart.x, plot.x, width, TICK_ROOM.x).map((tick) => ({
    ...tick,
    at: left + (plot.reversed ? width - tick.at : tick.at),
  }));
  const up = ticks(chart.y, plot.y, height, chart.square ? TICK_ROOM.x : TICK_ROOM.y);

  for (const isStrong of [false, true]) {
    context.fillStyle = themed(isStrong ? '--line-strong' : '--grid');
    for (const { at, zero } of across) if (zero === isStrong) context.fillRect(Math.floor(at), top, 1, height + TICK);
    for (const { at, zero } of up) {
      if (zero === isStrong) context.fillRect(left - TICK, Math.floor(bottom - at), width + TICK, 1);
    }
  }
  context.fillRect(left, top, 1, height);
  context.fillRect(left, bottom, width, 1);

  context.fillStyle = themed('--text-muted');
  context.textAlign = 'right';
  for (const { at, text } of up) context.fillText(text, left - NUMBER, bottom - at);
  context.textAlign = 'center';
  for (const { at, text } of across) context.fillText(text, at, bottom + 2 * NUMBER);
  const title = ({ label, quantity }: Axis): string => withUnit(label, quantity, display);
  context.fillText(title(chart.x), left + width / 2, bottom + INSET.bottom - TITLE, width);
  context.save();
  context.rotate(-Math.PI / 2);
  context.fillText(title(chart.y), -top - height / 2, TITLE, height);
  context.restore();
}

function drawBands(context: CanvasRenderingContext2D, { chart, plot, display }: Backdrop): void {
  for (const { from, to, tone, label } of chart.bands ?? []) {
    const ends = [from, to].map((end) => pixelAt(plot, [shown(end, chart.x.quantity, display), 0])[0]);
    const [left, right] = [Math.max(plot.left, Math.min(...ends)), Math.min(plot.left + plot.width, Math.max(...ends))];
    if (right < left) continue;
    // However narrow it is, a band is seen.
    context.fillStyle = colourOf(tone) + (right - left < 4 ? '70' : '24');
    context.fillRect(left, plot.top, Math.max(1.5, right - left), plot.height);
    const words = say(label, display.language);
    context.fillStyle = colourOf(tone);
    if (context.measureText(words).width < right - left - 6) context.fillText(words, (left + right) / 2, plot.top + 9);
  }
}

export function drawBackdrop(context: CanvasRenderingContext2D, backdrop: Backdrop): void {
  context.save();
  context.font = FONT;
  context.textBaseline = 'middle';
  drawAxes(context, backdrop);
  drawBands(context, backdrop);
  context.restore();
}
