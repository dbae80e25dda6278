import { formatFault, type Fault } from '../../../basics/fault.ts';
import { inEach } from '../../../basics/i18n/text.ts';
import { studyTexts } from '../../../basics/i18n/texts/studies.ts';
import { studyWarningTexts } from '../../../basics/i18n/texts/study-warnings.ts';
import type { UnitSystem } from '../../../basics/units/quantities.ts';
import type { StudyEntry } from '../../../project/schema/studies.ts';
import { studyTitle } from '../../../project/studies.ts';
import type { StudyResult } from '../../../results/studies.ts';
import type { Block, Fact, Section } from '../blocks.ts';
import { factBlocks } from '../linkage/facts.ts';
import { compareBlocks } from './compare.ts';
import { searchBlocks, searchFacts } from './search.ts';
import { sweepBlocks, sweepFacts } from './sweep.ts';
import { synthesisBlocks, synthesisFacts } from './synthesis.ts';
import { toleranceBlocks, toleranceFacts } from './tolerance.ts';
import { studyWarnings, warningFacts } from './warnings.ts';

function contentOf(id: string, result: StudyResult, units: UnitSystem): [Fact[], Block[]] {
  switch (result.type) {
    case 'compare':
      return [[], compareBlocks(id, result)];
    case 'sweep':
      return [sweepFacts(result, units), sweepBlocks(id, result, units)];
    case 'optimise':
    case 'fit':
      return [
        searchFacts(result, units, result.warnings.length > 0 || result.stopped),
        searchBlocks(id, result, units),
      ];
    case 'tolerance':
      return [toleranceFacts(result), toleranceBlocks(id, result, units)];
    case 'synthesis':
      return [synthesisFacts(result), synthesisBlocks(id, result, units)];
  }
}

/** A study's results. The units are for values that stand inside words, as in a legend. */
export function studySection(result: StudyResult, units: UnitSystem): Section {
  const id = `study.${result.id}`;
  const [facts, blocks] = contentOf(id, result, units);
  const stopped: Fact[] = result.stopped
    ? [{ label: studyTexts.stopped, value: studyTexts.stoppedNote, verdict: 'warning' }]
    : [];
  const count = result.designs > 0 ? [{ label: studyTexts.designs, value: result.designs }] : [];
  const outcome = factBlocks(`${id}.outcome`, studyTexts.outcome, [...stopped, ...facts, ...count]);
  // A search's outcome is its news; elsewhere the pictures that lead are.
  const leading =
    'feasible' in result || result.stopped ? 0 : blocks.findIndex(({ type }) => type === 'table' || type === 'facts');
  const warnings = warningFacts(`${id}.warnings`, studyWarningTexts.title, studyWarnings(result, result.id, units));
  return {
    id,
    title: result.title,
    blocks: [...warnings, ...blocks.toSpliced(leading < 0 ? blocks.length : leading, 0, ...outcome)],
  };
}

/** Stands in a report for a study that cannot be run. */
export function faultSection(id: string, entry: StudyEntry, faults: readonly Fault[]): Section {
  const facts = faults.map((fault): Fact => ({
    label: studyTexts.notRun,
    value: inEach((language) => formatFault(fault, language)),
    verdict: 'bad',
  }));
  return {
    id: `study.${id}`,
    title: studyTitle(entry, id),
    blocks: factBlocks(`study.${id}.outcome`, studyTexts.outcome, facts),
  };
}
