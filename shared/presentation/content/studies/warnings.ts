import { capitalised, joined, type Text } from '../../../basics/i18n/text.ts';
import { summaryTexts } from '../../../basics/i18n/texts/content.ts';
import { countedWarningNames, studyWarningTexts } from '../../../basics/i18n/texts/study-warnings.ts';
import type { UnitSystem } from '../../../basics/units/quantities.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { COUNTED_WARNINGS, countWarnings, type WarningCounts } from '../../../results/design-warnings.ts';
import type { Warning } from '../../../results/results.ts';
import { DESIGN_STATES, type Findings } from '../../../results/studies.ts';
import type { Facts } from '../blocks.ts';
import { factBlocks } from '../linkage/facts.ts';
import { searchWarnings, warning } from './search-warnings.ts';

/** A design's own problems and warnings, under its name if it has one. Their cures are left out: they are not the project's. */
export const designWarnings = ({ problems, warnings }: Analysis, name?: Text): Warning[] =>
  [...problems.map((problem) => ({ ...problem, subject: 'linkage' })), ...warnings].map(({ code, subject, text }) =>
    warning(code, subject, name ? joined([name, text], ': ') : text),
  );

const countedWarnings = (counts: WarningCounts, total: number): Warning[] =>
  COUNTED_WARNINGS.flatMap((code) => {
    const [count, name] = [counts[code], capitalised(countedWarningNames[code])];
    return count ? [warning(code, 'study', studyWarningTexts.counted({ warning: name, count, total }))] : [];
  });

/** The warnings of the study of this id, and of the designs that it gives. The units are for the values in their messages. */
export function studyWarnings(result: Findings, id: string, units: UnitSystem): Warning[] {
  switch (result.type) {
    case 'compare':
      return result.variants.flatMap(({ analysis, label }) => designWarnings(analysis, label));
    case 'sweep': {
      const solved = result.states.filter((state) => DESIGN_STATES[state] !== 'not-run');
      return countedWarnings(countWarnings(result.warningFlags), solved.length);
    }
    case 'optimise':
    case 'fit':
      return [
        ...searchWarnings(result, ['studies', id], units),
        ...(result.after ? designWarnings(result.after.analysis) : []),
      ];
    case 'tolerance':
      return countedWarnings(result.warningCounts, result.samples.count + result.corners.count + 1);
    case 'synthesis':
      return designWarnings(result.analysis);
  }
}

export const warningFacts = (id: string, title: Text, warnings: readonly Warning[]): Facts[] =>
  factBlocks(
    id,
    title,
    warnings.map(({ text }) => ({ label: summaryTexts.warning, value: text, verdict: 'warning' })),
  );
