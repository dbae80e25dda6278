import { inputTexts } from '../../../../shared/basics/i18n/texts/content.ts';
import { heavyInstant } from '../../../../shared/presentation/content/graphical/positions.ts';
import { cycleOf, schemeFigure } from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { inputsTopic } from '../../../../shared/presentation/content/linkage/inputs.ts';
import { headlineFacts, problemFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { wordingText } from '../../../../shared/project/wording.ts';
import { noteTexts } from '../../../texts/note.ts';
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
