import type { Characteristic } from '../../../../shared/project/model/loads.ts';
import { interpolate } from '../../../../shared/project/model/table.ts';
import type { Gauge } from './load-solver.ts';

/** A table has a kink at each row, and a constant rate has none. */
export const gaugesOf = (law: Characteristic, read: () => number): Gauge[] =>
  typeof law === 'number' ? [] : [{ read, levels: law.at, scale: law.at[law.at.length - 1] - law.at[0] }];

/** A spring's or a damper's answer to `x`. A table goes on along its end segments. `unit` is one of x in the rate's unit. */
export function response(law: Characteristic, x: number, unit = 1): number {
  if (typeof law === 'number') return law * x * unit;
  const { at, value } = law;
  const last = at.length - 1;
  if (x >= at[0] && x <= at[last]) return interpolate(law, x);
  const [end, next] = x < at[0] ? [0, 1] : [last, last - 1];
  const slope = at[end] === at[next] ? 0 : (value[end] - value[next]) / (at[end] - at[next]);
  return value[end] + slope * (x - at[end]);
}
