import type { Text } from '../../../basics/i18n/text.ts';
import { dynamicsTexts } from '../../../basics/i18n/texts/drive.ts';
import { loadTexts, strokeNames } from '../../../basics/i18n/texts/loads.ts';
import type { LinearTable } from '../../../project/model/table.ts';
import { greatest, range } from '../../../results/statistics.ts';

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

/** The mean of a curve over its positions. */
function meanOf({ at, value }: LinearTable): number {
  const area = at.slice(1).reduce((sum, end, i) => sum + ((end - at[i]) * (value[i] + value[i + 1])) / 2, 0);
  return at.length > 1 && range(at) > 0 ? area / range(at) : value[0];
}

/** Gas works over four strokes, or over two that both push the piston away from top dead centre. */
export const isGasForce = (strokes: readonly LinearTable[]): boolean =>
  strokes.length === 4 || (strokes.length === 2 && strokes.every(({ value }) => value[0] > 0));

/** What a stroke does in its machine's cycle, for a cyclogram. */
export function strokeRole(strokes: readonly LinearTable[], index: number): Text {
  if (strokes.length !== 2) return strokeName(strokes, index);
  const [outward, inward] = strokes.map(meanOf);
  if (outward === inward) return strokeName(strokes, index);
  if (isGasForce(strokes)) {
    const ofEngine = [strokeNames.power, strokeNames.compression];
    return (outward > inward ? ofEngine : [dynamicsTexts.suction, dynamicsTexts.delivery])[index];
  }
  if (Math.abs(outward) === Math.abs(inward)) return strokeName(strokes, index);
  return Math.abs(outward) > Math.abs(inward) === (index === 0) ? dynamicsTexts.working : dynamicsTexts.idle;
}
