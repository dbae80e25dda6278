import { significant } from '../basics/numeric/rounding.ts';
import type { Project } from '../project/schema/project.ts';
import type { PlannedWeight } from '../results/drive.ts';
import { removeAt, setAt } from './values.ts';

const pathOf = (link: string): string[] => ['linkage', 'links', link, 'counterweight'];

/** Removes only floating-point noise, because coarser rounding would spoil an exact balance. */
const tidy = (value: number, size = value): number => (Math.abs(value) < 1e-14 * size ? 0 : significant(value, 14));

/** Replaces the project's counterweights. If there are any, it also adds a drive, so that reports show them. */
export function fitCounterweights(project: Project, weights: readonly PlannedWeight[]): Project {
  const bare = Object.keys(project.linkage?.links ?? {}).reduce(
    (edited, link) => removeAt(edited, pathOf(link)),
    project,
  );
  return weights.reduce(
    (edited, { link, mass, at, radius }) =>
      setAt(edited, pathOf(link), { mass: tidy(mass), at: at.map((x) => tidy(x, radius)) }),
    weights.length > 0 && !bare.drive ? { ...bare, drive: {} } : bare,
  );
}
