import { parseExpression, unitsIn } from '../../basics/expression/parse.ts';
import type { NameUnits, ValueUnit } from '../../basics/expression/quantity-of.ts';
import { checkUnits } from '../../basics/expression/unit-roles.ts';
import { attempt, refuse, type Path } from '../../basics/fault.ts';
import { valuesIn } from '../form.ts';
import { isRescaled, parameterUnits, withVariable } from '../parameter-quantities.ts';
import { described } from '../parameters.ts';
import type { Project } from '../schema/project.ts';

function hasUnits(source: string): boolean {
  const read = attempt(() => parseExpression(source));
  return read.ok && unitsIn(read.value).length > 0;
}

/** Refuses a unit of the wrong kind in the value at a path. Syntax errors are left to the value's own reader. */
export function checkUnitsAt(path: Path, value: unknown, wanted: () => ValueUnit, names: NameUnits): void {
  if (typeof value !== 'string' || !hasUnits(value)) return;
  const checked = attempt(() => checkUnits(value, wanted(), names));
  if (!checked.ok) refuse(checked.faults[0].text, path);
}

function checkProject(project: Project): void {
  const { studies, variants, ...model } = project;
  const names = parameterUnits(project);
  for (const { path, form, value } of valuesIn(model)) {
    if (form.kind !== 'real') continue;
    const wanted = (): ValueUnit => {
      if (path[0] === 'parameters') return names.unitOfName(String(path[1]));
      if (path.slice(0, 3).join() === 'drive,flywheel,parameters') return names.unitOfName(String(path[3]));
      return isRescaled(project, path) ? undefined : form.quantity;
    };
    checkUnitsAt(path, value, wanted, withVariable(names, form.variable));
  }
}

/**
 * Caches the sections that last passed the check, since a study solves thousands of designs that differ only in
 * numbers.
 */
let passed: unknown[] = [];

/** Refuses a project in which a unit is of the wrong kind, outside its studies and its list of variants. */
export function checkModelUnits(project: Project): void {
  const { parameters = {}, ...sections } = project;
  const parts: unknown[] = Object.values(sections);
  for (const [name, entry] of Object.entries(parameters)) {
    const { value, unit, min, max } = described(entry);
    parts.push(name, typeof value === 'string' && value, unit, min, max);
  }
  if (parts.length === passed.length && parts.every((part, i) => part === passed[i])) return;
  checkProject(project);
  passed = parts;
}
