import type { Scope } from '../../shared/basics/expression/evaluate.ts';
import { attempt, refuse } from '../../shared/basics/fault.ts';
import { SI } from '../../shared/basics/units/quantities.ts';
import { readTyped } from '../../shared/basics/units/typed.ts';
import { patchText } from '../../shared/edit/patch-text.ts';
import { parameterValues } from '../../shared/project/model/scope.ts';
import { parameterUnits } from '../../shared/project/parameter-quantities.ts';
import { withParameters } from '../../shared/project/parameters.ts';
import { parseProject } from '../../shared/project/parse.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { withVariant } from '../../shared/project/variants.ts';
import { usageTexts } from '../texts/cli.ts';

/** Runs work whose faults refer to an option instead of a location in the file. */
export function inOption<T>(option: string, work: () => T): T {
  const outcome = attempt(work);
  return outcome.ok ? outcome.value : refuse(usageTexts.inOption({ option, cause: outcome.faults[0].text }));
}

/** Splits `NAME=…` into its two sides. `form` is shown if the text has another form. */
export function splitAssignment(assignment: string, form: string): [name: string, value: string] {
  const [, name, value] = /^\s*([^=]*?[^=\s])\s*=(.*)$/s.exec(assignment) ?? refuse(usageTexts.assignment({ form }));
  return [name, value];
}

function scopeOf(project: Project): Scope {
  const values = attempt(() => parameterValues(project));
  // An assignment may be what fixes the file. Its names can still be checked, and the solver checks the rest.
  return values.ok ? values.value : new Map(Object.keys(project.parameters ?? {}).map((name, i) => [name, 1 + i]));
}

/** A name may be in any letter case if it matches only one parameter. */
function parameterNamed({ parameters = {} }: Project, given: string): string {
  const fitting = Object.keys(parameters).filter((name) => name.toLowerCase() === given.toLowerCase());
  return fitting.length === 1 ? fitting[0] : given;
}

/** A value typed for a parameter, in its stored unit unless it names another. */
export function typedValue(project: Project, name: string, typed: string): Real {
  const names = parameterUnits(withParameters(project, { [name]: 0 }));
  const known = names.unitOfName(name) ?? parameterUnits(project).unitOfName(name);
  // A bare number is a stored value, so a fraction is not read as a percentage.
  return readTyped(typed, known === 'percent' ? 'number' : known, SI, scopeOf(project), names);
}

/** The parameters that `--set` gives values to. */
export const assignedNames = (project: Project, assignments: readonly string[]): string[] =>
  assignments.map((assignment) => parameterNamed(project, splitAssignment(assignment, 'NAME=VALUE')[0]));

/**
 * The project's text after `--variant NAME` and then each `--set NAME=VALUE`, so that a report embeds the project that
 * it shows.
 */
export function withAssignments(text: string, assignments: readonly string[], variant?: string): string {
  if (assignments.length === 0 && variant === undefined) return text;
  const given = parseProject(text);
  const changed = assignments.reduce(
    (project, assignment) =>
      inOption(`--set ${assignment}`, () => {
        const [given, typed] = splitAssignment(assignment, 'NAME=VALUE');
        const name = parameterNamed(project, given);
        return withParameters(project, { [name]: typedValue(project, name, typed) });
      }),
    variant === undefined ? given : inOption(`--variant ${variant}`, () => withVariant(given, variant)),
  );
  return patchText(text, changed);
}
