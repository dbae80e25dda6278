import type { Path } from '../basics/fault.ts';
import { own } from '../basics/names.ts';
import type { Project } from '../project/schema/project.ts';
import { isObject, valueAt } from '../project/shape.ts';

/** A change to a project. It does not mutate its argument. */
export type Edit = (project: Project) => Project;

/** A copy of the data with the value at the path. Missing containers are made, and `undefined` removes the entry. */
export function withValue(data: unknown, path: Path, value: unknown): unknown {
  if (path.length === 0) return value;
  const [key, ...rest] = path;
  if (typeof key === 'number') {
    const list: unknown[] = Array.isArray(data) ? data : [];
    const entry = withValue(list[key], rest, value);
    return entry === undefined ? list.toSpliced(key, 1) : list.toSpliced(key, 1, entry);
  }
  const record = isObject(data) ? data : {};
  const entry = withValue(own(record, key), rest, value);
  // A computed key, unlike assignment, keeps __proto__ an ordinary name.
  if (entry !== undefined) return { ...record, [key]: entry };
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== key));
}

/** The project with a value at a path. Missing containers are made, and `undefined` removes the entry. */
export const setAt = (project: Project, path: Path, value: unknown): Project =>
  valueAt(project, path) === value ? project : (withValue(project, path, value) as Project);

/** The project without the key, or the item of a list, at a path. */
export const removeAt = (project: Project, path: Path): Project => setAt(project, path, undefined);
