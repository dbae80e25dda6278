import { joined, type Text } from '../../../basics/i18n/text.ts';
import { phaseTexts, studyTexts } from '../../../basics/i18n/texts/studies.ts';
import type { UnitSystem } from '../../../basics/units/quantities.ts';
import type { StudyProgress } from '../../../results/studies.ts';
import { inUnits } from './words.ts';

/** `Global search · 42% · 2100 designs · best so far 31.2 N`. */
export function progressText({ phase, fraction, designs, best }: StudyProgress, units: UnitSystem): Text {
  const found = best ? [studyTexts.bestSoFar({ value: inUnits(best.value, best.quantity, units) })] : [];
  return joined(
    [phaseTexts[phase], `${Math.floor(100 * fraction)}%`, studyTexts.solved({ count: designs }), ...found],
    ' · ',
  );
}
