import { setAt } from '../../shared/edit/values.ts';
import type { Project } from '../../shared/project/schema/project.ts';

/** m/s². */
export const STANDARD_GRAVITY = [0, -9.81] as const;

/** Whether gravity acts, or will act on the linkage that is yet to be drawn. */
export const hasGravity = ({ linkage }: Project): boolean =>
  !linkage || (linkage.gravity?.some((component) => component !== 0) ?? false);

export function switchGravity(project: Project, on: boolean): Project {
  return setAt(project, ['linkage', 'gravity'], on ? STANDARD_GRAVITY : project.linkage ? undefined : [0, 0]);
}

/** The edited project, with gravity switched on if the edit began its linkage. */
export const withDefaultGravity = (before: Project, after: Project): Project =>
  !before.linkage && after.linkage && !after.linkage.gravity ? switchGravity(after, true) : after;
