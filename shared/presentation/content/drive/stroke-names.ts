import type { Text } from '../../../basics/i18n/text.ts';
import { loadTexts, strokeNames } from '../../../basics/i18n/texts/loads.ts';
import type { LinearTable } from '../../../project/model/table.ts';
import { greatest } from '../../../results/statistics.ts';

const FOUR_STROKES = [strokeNames.power, strokeNames.exhaust, strokeNames.intake, strokeNames.compression];

/**
 * What to call one curve of a stroke-dependent force. The first curve runs away from top dead centre. A four-stroke
 * cycle may begin with either of its outward strokes, and the one with the higher peak is the power stroke.
 */
export function strokeName(strokes: readonly LinearTable[], index: number): Text {
  if (strokes.length === 2) return index === 0 ? strokeNames.outward : strokeNames.inward;
  if (strokes.length !== 4) return loadTexts.stroke({ number: index + 1 });
  const power = greatest(strokes[2].value) > greatest(strokes[0].value) ? 2 : 0;
  return FOUR_STROKES[(index + power) % 4];
}
