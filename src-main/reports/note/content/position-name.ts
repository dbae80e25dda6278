import type { Text } from '../../../../shared/basics/i18n/text.ts';
import { SI } from '../../../../shared/basics/units/quantities.ts';
import type { Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import { amount } from '../../../../shared/presentation/content/note/conclusions.ts';
import { valueAt } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { positionSteps as texts } from '../../../texts/note-polygons.ts';

/** "position 4 (φ₁ = 120°)", with the number and the angle that the tables give it. */
export function positionName({ analysis, cycle }: Positions, sample: number): Text {
  const angle = Math.round(100 * valueAt(analysis.series, 'driver.angle', sample)) / 100;
  const names = { crank: 'φ_{1}', number: cycle.indexOf(sample), angle: amount(angle, 'angle', SI) };
  return names.number < 0 ? texts.between(names) : texts.numbered(names);
}
