import type { Language } from '../../../shared/basics/i18n/text.ts';
import type { Analysis } from '../../../shared/results/analysis.ts';
import { isMotionWarning, MOTION_CHECK, needsMotionCheck } from '../../../shared/results/motion-warnings.ts';
import type { Warning } from '../../../shared/results/results.ts';
import { analyseProject } from '../../solver/analyse.ts';

/**
 * Makes a function that adds the warnings of the equation of motion to one project's analyses, because a report must
 * give them even if it does not show the speed variation. The equation is integrated at most once more.
 */
export function createMotionChecker(language: Language): (analysis: Analysis) => Analysis {
  let found: Warning[] | undefined;
  return (analysis) => {
    if (analysis.drive?.motion) found = analysis.warnings.filter(isMotionWarning);
    if (!needsMotionCheck(analysis)) return analysis;
    const options = { ...MOTION_CHECK, profiles: false, language };
    found ??= analyseProject(analysis.project, options).warnings.filter(isMotionWarning);
    return { ...analysis, warnings: [...analysis.warnings, ...found] };
  };
}
