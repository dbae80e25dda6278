import { DEFAULT_NOTE_METHOD, type NoteMethod } from '../../../project/schema/note.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { isDyadInfo, type GroupInfo } from '../../../results/results.ts';
import { tooLargeFacts } from '../sheets/sheet.ts';

/** A wheel on a pin that a gear mesh or a belt turns. */
export const isWheel = ({ kind, links }: GroupInfo): boolean => links.length === 1 && /^(R[GB]|[GB]R)$/.test(kind);

/** Whether the polygons can be constructed group by group: a crank drives only dyads and wheels. */
export function polygonsApply(analysis: Analysis): boolean {
  const { linkage, structure } = analysis;
  const isSimple = structure.groups.every((group) => isDyadInfo(group) || isWheel(group));
  return !!linkage?.driver && isSimple && tooLargeFacts(analysis).length === 0;
}

/** The method that is asked for, or else the project's, unless the polygons do not apply. */
export const noteMethod = (analysis: Analysis, asked = analysis.project.note?.method): NoteMethod =>
  polygonsApply(analysis) ? (asked ?? DEFAULT_NOTE_METHOD) : 'analytical';
