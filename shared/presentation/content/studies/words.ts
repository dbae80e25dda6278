import { inEach, joined, type Text } from '../../../basics/i18n/text.ts';
import { formatQuantity } from '../../../basics/units/display.ts';
import type { Quantity, UnitSystem } from '../../../basics/units/quantities.ts';
import type { Described } from '../../../results/studies.ts';

export const inUnits = (value: number, quantity: Quantity, units: UnitSystem): Text =>
  inEach((language) => formatQuantity(value, quantity, { language, units }));

/** `b = 4.5 m; d = 5 m`. */
export const designLabel = (parameters: readonly Described[], values: readonly number[], units: UnitSystem): Text =>
  joined(
    parameters.map(({ source, quantity }, i) => joined([source, inUnits(values[i], quantity, units)], ' = ')),
    '; ',
  );
