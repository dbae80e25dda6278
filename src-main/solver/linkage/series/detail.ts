import { rowAt } from '../../../../shared/model/table.ts';
import type { Analysis, BetweenSteps } from '../../../../shared/results/analysis.ts';
import { linkageNoise } from '../../../../shared/results/noise.ts';
import type { Series } from '../../../../shared/results/results.ts';
import { describeSeries, hasPoles } from '../../../../shared/results/series.ts';
import { spanOf } from '../../../../shared/results/statistics.ts';
import type { Sample } from '../../numeric/adaptive.ts';
import type { Cycle } from '../cycle/cycle.ts';

/** A peak that the steps miss by less than this fraction of the series' range would not show on a chart. */
const VISIBLE = 0.005;

/** The worst of these angles is always shown. */
const isJointAngle = (name: string): boolean => /\.(pressure|transmission)Angle$/.test(name);

/** Sets to zero each value that is only a rounding error, and each series that is nothing else. */
function dropNoise(series: Series, cycle: Cycle): void {
  const usual = linkageNoise(cycle.motion.plan.linkage, false);
  for (const [name, values] of Object.entries(series)) {
    const quantity = describeSeries(name)?.quantity;
    if (!quantity || name === 'driver.angle') continue;
    const [low, high] = spanOf(values);
    const noise = Math.max(-low, high) <= cycle.noiseOf(name) ? Infinity : (usual[quantity] ?? 0);
    for (let row = 0; row < values.length; row++) if (Math.abs(values[row]) <= noise) values[row] = 0;
  }
}

/** The steps, each by its first row, within which a series goes visibly beyond both of its ends. */
function stepsWithPeaks(
  values: Float64Array,
  between: readonly number[],
  rows: readonly number[],
  noise: number,
): number[] {
  const [low, high] = spanOf(values);
  const visible = VISIBLE * (high - low) + noise + 1e-9 * Math.abs(high);
  return rows.filter((row, i) => {
    const [start, end] = [values[row], values[row + 1]];
    return between[i] > Math.max(start, end) + visible || between[i] < Math.min(start, end) - visible;
  });
}

function tableOf(names: readonly string[], samples: readonly Sample[]): Series {
  return Object.fromEntries(names.map((name, k) => [name, Float64Array.from(samples, ({ values }) => values[k])]));
}

/**
 * Prepares the series, at equal steps of `travels`, to be shown: rounding errors become zeros, and the extremes and
 * narrow peaks between the steps are added. `everyExtreme` finds the extremes of all the series.
 */
export function addDetail(analysis: Analysis, cycle: Cycle, travels: Float64Array, everyExtreme: boolean): void {
  const { series } = analysis;
  dropNoise(series, cycle);
  const names = Object.keys(series).filter((name) => everyExtreme || !hasPoles(name));
  const scan = cycle.scan(names);
  const { samples } = scan;
  const rows = samples.map(({ x }) => rowAt(travels, x));
  const [extremes, steps, tips] = [(analysis.extremes ??= {}), new Set<number>(), new Set<number>()];
  const withPeaks: string[] = [];
  names.forEach((name, k) => {
    const noise = cycle.noiseOf(name);
    const between = samples.map(({ values }) => values[k]);
    const missed = hasPoles(name) ? [] : stepsWithPeaks(series[name], between, rows, noise);
    if (!everyExtreme && missed.length === 0 && !isJointAngle(name) && !scan.isUnbounded(k)) return;
    const ends = [scan.minimum(k), scan.maximum(k)];
    const [min, max] = ends.map(({ value }) => (Math.abs(value) <= noise ? 0 : value));
    if (!Number.isNaN(max)) extremes[name] = { min, max };
    if (missed.length === 0) return;
    withPeaks.push(name);
    for (const row of missed) steps.add(row);
    for (const { x, value } of ends) if (Number.isFinite(value) && missed.includes(rowAt(travels, x))) tips.add(x);
  });
  if (withPeaks.length === 0) return;

  const read = cycle.reader(names);
  const added = [...samples.filter((_, i) => steps.has(rows[i])), ...[...tips].map((x) => ({ x, values: read(x) }))];
  added.sort((a, b) => a.x - b.x);
  const betweenSteps: BetweenSteps = {
    withPeaks,
    afterRows: Int32Array.from(added, ({ x }) => rowAt(travels, x)),
    series: tableOf(names, added),
  };
  dropNoise(betweenSteps.series, cycle);
  analysis.betweenSteps = betweenSteps;
}
