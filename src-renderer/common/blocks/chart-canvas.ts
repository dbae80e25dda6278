import {
  Chart as ChartJs,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  type ChartDataset,
  type ChartOptions,
  type Plugin,
  type Point,
} from 'chart.js';
import zoomPlugin from 'chartjs-plugin-zoom';
import { shown, type Display } from '../../../shared/basics/units/display.ts';
import { drawnOf, type Curve } from '../../../shared/presentation/content/blocks.ts';
import type { Range } from '../../../shared/presentation/drawing/chart/axes.ts';
import { penOf } from '../../../shared/presentation/drawing/chart/curves.ts';
import type { Dash, Tone } from '../../../shared/presentation/drawing/shapes.ts';
import { DASH_PATTERNS, PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';
import type { Size } from '../observers.ts';
import { colourOf } from './canvas-colours.ts';
import { drawBackdrop, type Backdrop } from './chart-backdrop.ts';
import { INSET, type Plot, type Ranges } from './chart-plot.ts';
import { LONGEST_CHORD, replacePoints, SOLID_DASH } from './chartjs-internals.ts';
import { neededRows } from './simplify.ts';

ChartJs.register(LineController, LineElement, PointElement, LinearScale, zoomPlugin);

/** Pixels by which a drawn line may miss a sample. */
const SLACK = 0.1;
const STILL: ChartOptions<'line'> = { responsive: false, maintainAspectRatio: false, animation: false, events: [] };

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

/** A line gets only the points that can be told apart on this plot, however many steps it has. */
function pointsOf(curve: Curve, plot: Plot, display: Display): Point[] {
  const { x, y } = drawnOf(curve);
  const [across, up] = [shown(1, x.quantity, display), shown(1, y.quantity, display)];
  const slack = ([min, max]: Range, pixels: number, unit: number): number => (SLACK * (max - min)) / pixels / unit;
  const rows =
    curve.style === 'points'
      ? Array.from(y.values, (_, row) => row)
      : neededRows(
          x.values,
          y.values,
          [slack(plot.x, plot.width, across), slack(plot.y, plot.height, up)],
          LONGEST_CHORD / SLACK,
        );
  return rows.map((row) => ({ x: x.values[row] * across, y: y.values[row] * up }));
}

function styleOf({ curve, tone, dash, emphasis }: Trace): Omit<ChartDataset<'line'>, 'data'> {
  const colour = colourOf(tone) + (emphasis === 'faded' ? '48' : '');
  const width = curve.style === 'guide' ? 1 : emphasis === 'marked' ? 2.6 : 1.6;
  // Dashes are made as long as round caps would make them, since those are slow to paint.
  const dashes = dashPixels(dash).map((run, i) => run + (i % 2 === 0 ? width : -width));
  return {
    showLine: curve.style !== 'points',
    pointRadius: curve.style === 'points' ? 3 : 0,
    pointBorderWidth: 0,
    backgroundColor: colour,
    borderColor: colour,
    borderWidth: width,
    borderDash: dash === 'solid' ? SOLID_DASH : dashes,
    borderJoinStyle: 'bevel',
  };
}

type Scale = NonNullable<ChartOptions<'line'>['scales']>[string];

/** A scale only places the curves; see `drawBackdrop`. */
const scaleOf = ([min, max]: Range, reverse = false): Scale => ({
  type: 'linear',
  display: false,
  min,
  max,
  reverse,
  ticks: { display: false, count: 2 },
  afterBuildTicks: (scale) => void (scale.ticks = []),
});

export interface Picture extends Backdrop {
  traces: readonly Trace[];
  size: Size;
}

/** One chart on one canvas. The cursor is not drawn here, so that moving it costs no redrawing. */
export class ChartCanvas {
  private readonly js: ChartJs<'line'>;
  private picture?: Picture;
  /** All that was last drawn but the values and their ranges. */
  private look?: string;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly onZoom: (ranges: Ranges) => void,
  ) {
    const backdrop: Plugin<'line'> = {
      id: 'backdrop',
      beforeDraw: ({ ctx }) => this.picture && drawBackdrop(ctx, this.picture),
    };
    this.js = new ChartJs(canvas, { type: 'line', data: { datasets: [] }, options: { ...STILL }, plugins: [backdrop] });
  }

  draw(picture: Picture): void {
    const { traces, plot, size, display } = (this.picture = picture);
    const styles = traces.map(styleOf);
    const data = traces.map(({ curve, emphasis }) => (emphasis === 'hidden' ? [] : pointsOf(curve, plot, display)));
    const look = JSON.stringify([styles, size, devicePixelRatio, plot.left, plot.reversed, colourOf('accent')]);
    if (look === this.look) return replacePoints(this.js, data, plot);
    this.look = look;
    this.js.data.datasets = styles.map((style, i) => ({ ...style, data: data[i] }));
    this.arrange(plot, size);
  }

  private arrange(plot: Plot, size: Size): void {
    const { js, reportZoom } = this;
    js.options = {
      ...STILL,
      layout: { autoPadding: false, padding: { ...INSET, left: plot.left } },
      scales: { x: scaleOf(plot.x, plot.reversed), y: scaleOf(plot.y) },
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
