import type { Vector } from '../../../shared/basics/geometry.ts';
import { shown, type Display } from '../../../shared/basics/units/display.ts';
import type { Chart, Curve } from '../../../shared/presentation/content/blocks.ts';
import { describeSeries } from '../../../shared/results/series.ts';
import { isTimelineAxis } from '../../../shared/results/timeline.ts';
import { pixelAt, type Plot } from './chart-plot.ts';

/** Whether a column has a value for each sample of the timeline. */
export const isOnTimeline = (key: string): boolean => isTimelineAxis(key) || describeSeries(key) !== undefined;

/** The curves that the cursor runs along: those of the timeline, or with `linked` all the longest. */
export function linkedCurves({ curves }: Chart, linked: boolean | undefined): Curve[] {
  if (linked === false) return [];
  const candidates = curves.filter(
    ({ x, y, style }) => style !== 'guide' && (linked || isOnTimeline(x.key) || isOnTimeline(y.key)),
  );
  const rows = Math.max(...candidates.map(({ y }) => y.values.length));
  return rows > 1 ? candidates.filter(({ y }) => y.values.length === rows) : [];
}

/** Whether the curves share an x that only rises or only falls, so that the cursor is an upright line. */
export function runsAcross(curves: readonly Curve[]): boolean {
  if (curves.length === 0 || curves.some(({ x }) => x.key !== curves[0].x.key)) return false;
  const { values } = curves[0].x;
  const direction = Math.sign(values[values.length - 1] - values[0]);
  for (let i = 1; i < values.length; i++) if (!((values[i] - values[i - 1]) * direction >= 0)) return false;
  return direction !== 0;
}

export const pixelOfRow = (plot: Plot, { x, y }: Curve, row: number, display: Display): Vector =>
  pixelAt(plot, [shown(x.values[row], x.quantity, display), shown(y.values[row], y.quantity, display)]);

/** The row nearest a pixel: along x alone if the curves run across, and otherwise in the plane. */
export function nearestRow(plot: Plot, curves: readonly Curve[], [x, y]: Vector, display: Display): number {
  const across = runsAcross(curves);
  let nearest = { row: 0, distance: Infinity };
  for (const curve of across ? curves.slice(0, 1) : curves) {
    for (let row = 0; row < curve.x.values.length; row++) {
      const pixel = pixelOfRow(plot, curve, row, display);
      const distance = Math.hypot(pixel[0] - x, across ? 0 : pixel[1] - y);
      if (distance < nearest.distance) nearest = { row, distance };
    }
  }
  return nearest.row;
}
