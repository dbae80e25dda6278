import type { Section } from '../../../../shared/presentation/content/blocks.ts';
import { problemFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import type { SheetId } from '../../../../shared/project/schema/sheets.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';

const LINKAGE_SHEETS: readonly SheetId[] = ['graphs', 'motion', 'forces', 'drive'];

/**
 * The sheets that a warning about this subject concerns. The Graphs sheet lists every warning, and so does the short report.
 */
function sheetsAbout(subject: string): readonly string[] {
  const [kind] = subject.split('.');
  if (kind === 'cam' || kind === 'gear') return ['graphs', 'cam-and-gears'];
  return kind === 'drive' ? ['graphs', 'drive'] : LINKAGE_SHEETS;
}

/**
 * Opens each sheet with the problems and warnings that concern it, since it may be printed alone. Those that concern
 * none of these sheets go on the first.
 */
export function withWarnings(sheets: readonly Section[], analysis: Analysis): Section[] {
  return sheets.map((sheet, i) => {
    const belongs = (subject: string): boolean => {
      const concerned = sheetsAbout(subject);
      return (
        sheet.id === 'report' ||
        concerned.includes(sheet.id) ||
        (i === 0 && !sheets.some(({ id }) => concerned.includes(id)))
      );
    };
    const problems = belongs('linkage') ? analysis.problems : [];
    const warnings = analysis.warnings.filter(({ subject }) => belongs(subject));
    return { ...sheet, blocks: [...problemFacts({ ...analysis, problems, warnings }), ...sheet.blocks] };
  });
}
