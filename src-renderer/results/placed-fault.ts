import type { Fault, Path } from '../../shared/basics/fault.ts';
import { joined, shortened, type Filler, type Text } from '../../shared/basics/i18n/text.ts';
import { formAt } from '../../shared/project/form.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { labelOf } from '../form/labels.ts';
import { nodeLabel } from '../editor/tree/nodes.ts';

/** The last key of a path, as the tree or the property panel calls it. */
function stepName(project: Project, path: Path): Filler {
  const [key, parent] = [path[path.length - 1], path.slice(0, -1)];
  if (typeof key === 'number') return key + 1;
  if (formAt(project, parent)?.kind === 'named') return shortened(key);
  return path.length <= 2 ? nodeLabel(path) : labelOf(path, valueAt(project, [...parent, 'type']));
}

/** A fault of the open project, with its place in the window's words: `Cams › valve › Arm length: …`. */
export function placedFault({ path, text }: Fault, project: Project): Text {
  const steps = path.map((_, i) => stepName(project, path.slice(0, i + 1))).slice(path[0] === 'linkage' ? 1 : 0);
  return steps.length > 0 ? joined([joined(steps, ' › '), text], ': ') : text;
}
