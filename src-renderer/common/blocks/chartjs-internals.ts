import type { Chart as ChartJs, Point } from 'chart.js';
import type { Ranges } from './chart-plot.ts';

/*
 * Everything that relies on more than Chart.js's documented interface. Its tests run against the real library, and
 * show whether an upgrade has changed any of it.
 */

/** A `borderDash` for solid lines. Without a dash, Chart.js merges the points in each column of pixels. */
export const SOLID_DASH = [1e7];

/** Pixels. Chart.js clamps coordinates to 16 bits, which would tilt a longer chord in a zoomed chart. */
export const LONGEST_CHORD = 2000;

/**
 * Draws new points over new ranges, in the datasets and the layout of the last `update`. The result is the same as
 * that of `update`, which would spend most of its time resolving every option again.
 */
export function replacePoints(chart: ChartJs<'line'>, data: readonly Point[][], ranges: Ranges): void {
  for (const axis of ['x', 'y'] as const) {
    const [scale, [min, max]] = [chart.scales[axis], ranges[axis]];
    scale.init(Object.assign(scale.options, { min, max }));
    scale.determineDataLimits();
    scale.configure();
  }
  data.forEach((points, i) => {
    const { controller } = chart.getDatasetMeta(i);
    chart.data.datasets[i].data = points;
    controller.buildOrUpdateElements();
    controller.update('none');
  });
  chart.draw();
}
