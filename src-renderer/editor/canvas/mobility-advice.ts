import { joined, quoted, quotedList, type Text } from '../../../shared/basics/i18n/text.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import type { Diagnosis } from '../../../shared/results/results.ts';
import { guideTexts } from '../../texts/drawing-tools.ts';
import { driverGuideTexts } from '../../texts/driver-editing.ts';
import { redundancyTexts } from '../../texts/joint-editing.ts';

/** Which links are loose or over-constrained, and how many drivers are missing or surplus. */
export function mobilityAdvice({ mobility, loose, locked, misfit }: Diagnosis, drivers: number): Text | undefined {
  const [free, held] = [quotedList(loose), quotedList(locked)];
  const missing = mobility - drivers;
  if (locked.length === 0) {
    if (loose.length === 0) return undefined;
    return (missing > 1 ? driverGuideTexts.severalMissing : driverGuideTexts.oneMissing)({
      links: free,
      count: missing,
    });
  }
  if (loose.length > 0) {
    if (drivers > 1) return driverGuideTexts.misplaced({ locked: held, loose: free });
    return joined([guideTexts.overConstrained({ links: held }), guideTexts.loose({ links: free })], ' ');
  }
  if (mobility < 1 && misfit) {
    return redundancyTexts.misfit({ links: held, joint: quoted(misfit.joint), gap: significant(misfit.gap * 1e3, 3) });
  }
  if (mobility < 1 || missing >= 0) return guideTexts.overConstrained({ links: held });
  return (missing < -1 ? driverGuideTexts.severalSurplus : driverGuideTexts.oneSurplus)({
    links: held,
    count: -missing,
  });
}
