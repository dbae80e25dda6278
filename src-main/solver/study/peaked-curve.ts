import type { Formula } from '../../../shared/results/measure/parse.ts';
import { spanOf } from '../../../shared/results/statistics.ts';
import type { PeakedCurve } from '../../../shared/results/studies.ts';
import { curveValues } from './measure.ts';
import type { Readings } from './readings.ts';

/** A peak that the steps miss by less than this fraction of the curve's range would not show on a chart. */
const VISIBLE = 0.005;
/** Degrees. */
const RESOLUTION = 0.2;

/** A curve at the travels that show its peaks; undefined if the steps show them, or if it is unbounded. */
export function peakedCurve(formula: Formula, readings: Readings): PeakedCurve | undefined {
  const { solved } = readings;
  const names = formula.series;
  if (!solved?.runs) return undefined;
  const scan = solved.scan(names, RESOLUTION);
  if (names.some((_, k) => scan.isUnbounded(k))) return undefined;
  const tips = names.flatMap((_, k) => [scan.minimum(k).x, scan.maximum(k).x]).filter(Number.isFinite);
  const travel = Float64Array.from([...scan.samples.map(({ x }) => x), ...tips]).sort();
  const read = solved.reader(names);
  const rows = Array.from(travel, (at) => read(at));
  const series = Object.fromEntries(names.map((name, k) => [name, Float64Array.from(rows, (row) => row[k])]));
  const values = curveValues(formula, { ...readings, series });
  const [[low, high], [sampledLow, sampledHigh]] = [values, curveValues(formula, readings)].map(spanOf);
  const visible = VISIBLE * (high - low) + solved.noiseOf(names[0]) + 1e-9 * Math.abs(high);
  return Math.max(high - sampledHigh, sampledLow - low) > visible ? { travel, values } : undefined;
}
