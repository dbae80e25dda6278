import type { Path } from '../../shared/basics/fault.ts';
import { own } from '../../shared/basics/names.ts';
import { setAt } from '../../shared/edit/values.ts';
import { branchOf, formAt, takes, type Form } from '../../shared/project/form.ts';
import { FRAME } from '../../shared/project/model/linkage.ts';
import { described } from '../../shared/project/parameters.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { isObject, valueAt } from '../../shared/project/shape.ts';
import { massPropertiesOf, setMass } from './mass.ts';
import { namesOf } from './mentions.ts';

/** The least value that fits a form: what is required, and nothing else. References are to the newest things. */
export function blankOf(form: Form, project: Project, fromLast = 0): unknown {
  switch (form.kind) {
    case 'real':
      return form.quantity === 'length' || form.quantity === 'angle' ? 0 : 1;
    case 'number':
      return 1;
    case 'text': {
      const names = form.refers ? namesOf(project, form.refers) : [];
      return names.at(-1 - fromLast) ?? names[0] ?? '?';
    }
    case 'flag':
      return false;
    case 'choice':
      return form.options[0];
    case 'named':
      return {};
    case 'list':
      return Array.from({ length: form.least }, () => blankOf(form.item, project));
    case 'tuple':
      return form.items.map((item, i) => blankOf(item, project, form.items.length - 1 - i));
    case 'either':
      return blankOf(form.branches[0], project);
    case 'section': {
      const required = Object.entries(form.fields).filter(([, field]) => !field.optional);
      return Object.fromEntries(required.map(([key, field]) => [key, blankOf(field, project)]));
    }
  }
}

/** A value in another branch of its form, such as a pin turned into a slider. Fields that mean the same are kept. */
export function converted(value: unknown, from: Form, to: Form, project: Project): unknown {
  const [was, blank] = [branchOf(from, value), blankOf(to, project)];
  if (!isObject(value) || !isObject(blank) || was.kind !== 'section' || to.kind !== 'section') return blank;
  const kept = Object.entries(value).filter(([key, entry]) => {
    const field = own(to.fields, key);
    return field?.kind === was.fields[key].kind && field.quantity === was.fields[key].quantity && takes(field, entry);
  });
  return { ...blank, ...Object.fromEntries(kept) };
}

/**
 * Sets a field as the property panel shows it, which may be more than the file has written: one coordinate of an
 * absent pair, the unit of a parameter that is a bare value, or a mass that stands for a uniform body.
 */
export function setField(project: Project, path: Path, value: unknown): Project {
  const parent = path.slice(0, -1);
  const link = path[0] === 'linkage' && path[1] === 'links' && path[2] !== FRAME ? String(path[2]) : undefined;
  if (link && path.length === 4 && path[3] === 'mass') return setMass(project, link, value as Real | undefined);
  const form = formAt(project, parent);
  if (form?.kind === 'tuple' && valueAt(project, parent) === undefined) {
    const shown = link && path[3] === 'centre' ? massPropertiesOf(project, link)?.centre : undefined;
    return setAt(
      project,
      parent,
      form.items.map((_, i) => (i === path.at(-1) ? value : (shown?.[i] ?? 0))),
    );
  }
  const entry = path[0] === 'parameters' && path.length > 2 ? own(project.parameters, String(path[1])) : undefined;
  if (entry === undefined || typeof entry === 'object') return setAt(project, path, value);
  if (path[2] === 'value') return setAt(project, parent, value);
  return setAt(setAt(project, path.slice(0, 2), described(entry)), path, value);
}
