import { POSE_SERIES } from '../../drawing/mechanism/pose.ts';
import { inputTexts } from '../../i18n/texts/content.ts';
import { noteTexts } from '../../i18n/texts/note.ts';
import { wordingText } from '../../project/wording.ts';
import { heavyInstant } from '../graphical/positions.ts';
import { cycleOf, schemeFigure } from '../graphical/scheme-figures.ts';
import { inputsTopic } from '../linkage/inputs.ts';
import { headlineFacts, problemFacts } from '../linkage/summary.ts';
import { paragraph, type Chapter } from './items.ts';
import { linkBodySteps } from './link-bodies.ts';

export const inputsChapter: Chapter = {
  id: 'inputs',
  title: inputTexts.inputs,
  series: POSE_SERIES,
  items(analysis, positions) {
    const [{ description }, instant, cycle] = [
      analysis.project,
      positions && heavyInstant(positions),
      cycleOf(analysis),
    ];
    return [
      ...(description ? [paragraph(wordingText(description))] : []),
      paragraph(noteTexts.conventions),
      ...(instant && cycle ? [schemeFigure(instant, cycle)] : []),
      ...inputsTopic.blocks(analysis),
      ...linkBodySteps(analysis),
      ...problemFacts(analysis),
      ...headlineFacts(analysis),
    ];
  },
};
