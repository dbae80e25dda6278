import {
  Chart as ChartJs,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  type ChartDataset,
  type ChartOptions,
  type Plugin,
} from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';
import type { Axis, Chart, Curve } from '../../../shared/content/blocks.ts';
import { ticksOf, type Range } from '../../../shared/drawing/chart/axes.ts';
import { penOf } from '../../../shared/drawing/chart/curves.ts';
import type { Dash, Tone } from '../../../shared/drawing/shapes.ts';
import { neededRows } from '../../../shared/drawing/simplify.ts';
import { DASH_PATTERNS, PIXELS_PER_MM, THEME } from '../../../shared/drawing/style.ts';
import { say } from '../../../shared/i18n/text.ts';
import { shown, withUnit, type Display } from '../../../shared/units/display.ts';
import type { Size } from '../observers.ts';
import { INSET, type Plot, type Ranges } from './chart-plot.ts';

ChartJs.register(LineController, LineElement, PointElement, LinearScale, zoomPlugin);

/** The least pixels between ticks. */
const TICK_ROOM = { x: 52, y: 26 };
/** Pixels by which a drawn line may miss a sample. */
const SLACK = 0.1;
const FONT = { family: "'Inter Variable', system-ui, sans-serif", size: 11 };
const STILL: ChartOptions<'line'> = { responsive: false, maintainAspectRatio: false, animation: false, events: [] };
/** Chart.js draws a solid line by a short cut that suits only a rising x. One endless dash keeps it from that. */
const UNBROKEN = [1e7];

/** A curve with its look decided. */
export interface Trace {
  curve: Curve;
  tone: Tone;
  dash: Dash;
  emphasis: 'usual' | 'marked' | 'faded' | 'hidden';
}

/** The same as on paper. */
export function lookOf(curve: Curve, index: number): Pick<Trace, 'tone' | 'dash'> {
  const { tone = 'ink', dash = 'solid' } = penOf(curve, index);
  return { tone, dash };
}

export const dashPixels = (dash: Dash): number[] => DASH_PATTERNS[dash].map((mm) => mm * PIXELS_PER_MM);

/** A canvas cannot read the theme's variables itself. */
const colours = new Map<string, string>();
function themed(variable: string): string {
  const key = `${document.documentElement.dataset.theme}${variable}`;
  const known = colours.get(key) ?? getComputedStyle(document.documentElement).getPropertyValue(variable);
  colours.set(key, known);
  return known;
}
const colourOf = (tone: Tone): string => themed(/--[\w-]+/.exec(THEME(tone))?.[0] ?? '');

/** A line gets only the points that can be told apart on this plot, however many steps it has. */
function pointsOf({ x, y, style }: Curve, plot: Plot, display: Display): { x: number; y: number }[] {
  const [across, up] = [shown(1, x.quantity, display), shown(1, y.quantity, display)];
  const slack = ([min, max]: Range, pixels: number, unit: number): number => (SLACK * (max - min)) / pixels / unit;
  const rows =
    style === 'points'
      ? Array.from(y.values, (_, row) => row)
      : neededRows(x.values, y.values, [slack(plot.x, plot.width, across), slack(plot.y, plot.height, up)]);
  return rows.map((row) => ({ x: x.values[row] * across, y: y.values[row] * up }));
}

function datasetOf({ curve, tone, dash, emphasis }: Trace, plot: Plot, display: Display): ChartDataset<'line'> {
  const colour = colourOf(tone) + (emphasis === 'faded' ? '48' : '');
  return {
    data: emphasis === 'hidden' ? [] : pointsOf(curve, plot, display),
    showLine: curve.style !== 'points',
    pointRadius: curve.style === 'points' ? 3 : 0,
    pointBorderWidth: 0,
    backgroundColor: colour,
    borderColor: colour,
    borderWidth: curve.style === 'guide' ? 1 : emphasis === 'marked' ? 2.6 : 1.6,
    borderDash: dash === 'solid' ? UNBROKEN : dashPixels(dash),
    borderCapStyle: 'round',
    borderJoinStyle: 'bevel',
  };
}

/**
 * A dataset is kept and refilled, which spares Chart.js from building its controller again. But an update without
 * animation leaves its dots as they first were, so one whose dots have changed is made anew.
 */
function refilled(kept: ChartDataset<'line'> | undefined, next: ChartDataset<'line'>): ChartDataset<'line'> {
  if (!kept || kept.showLine !== next.showLine) return next;
  return next.showLine || kept.backgroundColor === next.backgroundColor ? Object.assign(kept, next) : next;
}

type Scale = NonNullable<ChartOptions<'line'>['scales']>[string];

/** `length` is the axis's own, and `spacing` the least between its ticks, in pixels. */
function scaleOf(axis: Axis, range: Range, length: number, spacing: number, display: Display): Scale {
  const color = themed('--text-muted');
  const scale = (range[1] - range[0]) / length;
  const ticks = ticksOf(axis, { min: range[0], scale, length, unit: 1 }, spacing, display);
  const values = ticks.map(({ at, zero }) => (zero ? 0 : range[0] + at * scale));
  return {
    type: 'linear',
    min: range[0],
    max: range[1],
    title: { display: true, text: withUnit(axis.label, axis.quantity, display), color, font: FONT, padding: 2 },
    border: { color: themed('--line-strong') },
    grid: { color: ({ tick }) => themed(tick?.value === 0 ? '--line-strong' : '--grid'), tickLength: 4 },
    ticks: {
      color,
      font: FONT,
      autoSkip: false,
      // The axes have fixed sizes, so measuring the labels would be wasted.
      sampleSize: 0,
      maxRotation: 0,
      callback: (value) => ticks[values.indexOf(Number(value))]?.text,
    },
    afterBuildTicks: (built) => void (built.ticks = values.map((value) => ({ value }))),
    afterFit(fitted) {
      Object.assign(fitted, { paddingLeft: 0, paddingRight: 0, paddingTop: 0, paddingBottom: 0 });
      if (fitted.isHorizontal()) fitted.height = INSET.bottom;
      else fitted.width = INSET.left;
    },
  };
}

function drawBands({ ctx, chartArea, scales }: ChartJs, chart: Chart, display: Display): void {
  for (const { from, to, tone, label } of chart.bands ?? []) {
    const ends = [from, to].map((end) => scales.x.getPixelForValue(shown(end, chart.x.quantity, display)));
    const [left, right] = [Math.max(chartArea.left, Math.min(...ends)), Math.min(chartArea.right, Math.max(...ends))];
    if (right < left) continue;
    // However narrow it is, a band is seen.
    ctx.fillStyle = colourOf(tone) + (right - left < 4 ? '70' : '24');
    ctx.fillRect(left, chartArea.top, Math.max(1.5, right - left), chartArea.height);
    const words = say(label, display.language);
    Object.assign(ctx, { fillStyle: colourOf(tone), font: `${FONT.size}px ${FONT.family}`, textAlign: 'center' });
    if (ctx.measureText(words).width < right - left - 6) ctx.fillText(words, (left + right) / 2, chartArea.top + 13);
  }
}

export interface Picture {
  chart: Chart;
  traces: readonly Trace[];
  plot: Plot;
  size: Size;
  display: Display;
}

/** One chart on one canvas. The cursor is not drawn here, so that moving it costs no redrawing. */
export class ChartCanvas {
  private readonly js: ChartJs<'line'>;
  private picture?: Picture;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onZoom: (ranges: Ranges) => void,
  ) {
    const bands: Plugin<'line'> = {
      id: 'bands',
      beforeDatasetsDraw: (js) => this.picture && drawBands(js, this.picture.chart, this.picture.display),
    };
    this.js = new ChartJs(canvas, { type: 'line', data: { datasets: [] }, options: { ...STILL }, plugins: [bands] });
  }

  draw(picture: Picture): void {
    const { chart, traces, plot, size, display } = (this.picture = picture);
    const { js, reportZoom } = this;
    js.data.datasets = traces.map((trace, i) => refilled(js.data.datasets[i], datasetOf(trace, plot, display)));
    js.options = {
      ...STILL,
      layout: { autoPadding: false, padding: { top: INSET.top, right: INSET.right } },
      scales: {
        x: { ...scaleOf(chart.x, plot.x, plot.width, TICK_ROOM.x, display), reverse: plot.reversed },
        y: scaleOf(chart.y, plot.y, plot.height, chart.square ? TICK_ROOM.x : TICK_ROOM.y, display),
      },
      plugins: {
        zoom: {
          pan: { enabled: true, modifierKey: 'ctrl', onPan: reportZoom },
          zoom: {
            wheel: { enabled: true, modifierKey: 'ctrl' },
            drag: { enabled: true, modifierKey: 'shift', backgroundColor: `${colourOf('accent')}30`, threshold: 6 },
            onZoom: reportZoom,
          },
        },
      },
    };
    const [width, height] = [Math.floor(size.width), Math.floor(size.height)];
    if (js.width !== width || js.height !== height || js.currentDevicePixelRatio !== devicePixelRatio)
      js.resize(width, height);
    js.update('none');
  }

  private readonly reportZoom = (): void => {
    const { x, y } = this.js.scales;
    this.onZoom({ x: [x.min, x.max], y: [y.min, y.max] });
  };

  zoom(factor: number): void {
    this.js.zoom(factor, 'none');
  }

  pan(x: number, y: number): void {
    this.js.pan({ x, y }, undefined, 'none');
  }

  destroy(): void {
    this.js.destroy();
  }
}
