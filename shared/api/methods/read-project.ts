import type { Text } from '../../basics/i18n/text.ts';
import { namedBytes } from '../common.ts';
import { method } from '../method.ts';

export interface ProjectSource {
  text: string;
  /** The text came out of a file of another kind, such as a workbook, which saving must not overwrite. */
  embedded: boolean;
  /** Says that the workbook's input cells were edited, and that those edits are not in the text. */
  notice?: Text;
}

/** The project text that a file holds, whatever its encoding. The text itself is not checked. */
export const readProject = method<ProjectSource>()(namedBytes);
