import { designLabel } from '../../shared/presentation/content/studies/words.ts';
import { withParameters } from '../../shared/project/parameters.ts';
import { byName, type Described } from '../../shared/results/studies.ts';
import { useDocument } from '../stores/document.ts';
import { useMessages } from '../stores/messages.ts';
import { useSettings } from '../stores/settings.ts';
import { studyTabTexts } from '../texts/studies-tab.ts';

/** Gives the project a design's values, as one step of undo. */
export function applyDesign(parameters: readonly Described[], values: readonly number[], gesture?: string): void {
  if (!useDocument().edit((project) => withParameters(project, byName(parameters, values)), gesture)) return;
  useMessages().tell(studyTabTexts.applied({ design: designLabel(parameters, values, useSettings().units) }));
}
