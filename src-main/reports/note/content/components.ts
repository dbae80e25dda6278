import { norm, type Vector } from '../../../../shared/basics/geometry.ts';
import { inEach, say } from '../../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../../shared/basics/units/quantities.ts';
import type { Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { linkageNoise, withoutNoise } from '../../../../shared/results/noise.ts';
import { describeSeries } from '../../../../shared/results/series.ts';
import { known, math, snapped, working, type Equation, type NoteFormula, type Known } from './formula.ts';

/** A vector of a calculation, as its magnitude and its components along x and y. */
export interface Resolved {
  size: Known;
  along: [Known, Known];
}

/** The axis is appended to the subscript of `symbol`. `scale` is the typical magnitude of such vectors. */
export function resolved(symbol: Known['symbol'], value: Vector, quantity: Quantity, scale: number): Resolved {
  const along = (axis: number): Known =>
    known(
      inEach((language) =>
        say(symbol, language).replace(/(?<=_\{[^}]*)\}$|$/, (end) => (end ? ` ${'xy'[axis]}}` : `_{${'xy'[axis]}}`)),
      ),
      snapped(value[axis], scale),
      quantity,
    );
  return { size: known(symbol, snapped(norm(value), scale), quantity), along: [along(0), along(1)] };
}

export const magnitude = ({ size, along: [x, y] }: Resolved): Equation => working(size, math`sqrt(${x}^2 + ${y}^2)`);

/** Each component by its formula, and then the magnitude. */
export const byComponents = (result: Resolved, formulaOf: (axis: number) => NoteFormula): Equation[] => [
  ...result.along.map((component, axis) => working(component, formulaOf(axis))),
  magnitude(result),
];

/** The value of a series at the instant, under the series' own symbol or another. */
export function knownSeries(instant: Instant, name: string, symbol?: Known['symbol']): Known {
  const { linkage } = instant;
  const { quantity = 'number', symbol: usual = name } = describeSeries(name, linkage) ?? {};
  return known(symbol ?? usual, withoutNoise(instant.value(name), linkageNoise(linkage, false)[quantity]), quantity);
}
