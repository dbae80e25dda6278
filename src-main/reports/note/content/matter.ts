import { inEach } from '../../../../shared/basics/i18n/text.ts';
import { notePartNames } from '../../../../shared/basics/i18n/texts/note-matter.ts';
import { parameterFacts } from '../../../../shared/presentation/content/linkage/inputs.ts';
import { ownText, standardTexts } from '../../../../shared/presentation/content/note/parts.ts';
import type { NotePart } from '../../../../shared/project/schema/note.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { inputSteps } from '../../../texts/note.ts';
import { cite } from './citations.ts';
import { paragraph, type NoteChapter, type NoteItem, type NoteSetting } from './items.ts';

/** The unnumbered parts before and after the calculation. The assignment ends with the project's parameters. */
export function matterOf(analysis: Analysis, { method, display }: NoteSetting): Record<NotePart, NoteChapter> {
  const standard = standardTexts(analysis, method, display.units);
  const chapter = (part: NotePart, more: readonly NoteItem[] = []): NoteChapter => ({
    title: notePartNames[part],
    unnumbered: true,
    items: [
      paragraph(inEach((language) => ownText(analysis.project, part, language) || standard[part][language])),
      ...more,
    ],
  });
  const given = parameterFacts(analysis).flatMap((facts) => [
    paragraph(inputSteps.given({ table: cite(facts) })),
    { ...facts, title: inputSteps.givenTitle },
  ]);
  return {
    assignment: chapter('assignment', given),
    introduction: chapter('introduction'),
    conclusions: chapter('conclusions'),
    references: chapter('references'),
  };
}
