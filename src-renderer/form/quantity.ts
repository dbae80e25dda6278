import { attempt, type Path } from '../../shared/basics/fault.ts';
import type { Quantity } from '../../shared/basics/units/quantities.ts';
import { formAt, type Form } from '../../shared/project/form.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { describeMeasure, describeParameter } from '../../shared/results/measure/describe.ts';

/** The paths of the values that hold the one at `path`, from the nearest outwards. */
const holdersOf = (path: Path): Path[] => path.map((_, i) => path.slice(0, i)).reverse();

function applies({ when, equals }: NonNullable<Form['shownAs']>, project: Project, path: Path): boolean {
  if (when === undefined) return true;
  return holdersOf(path).some((holder) => {
    const value = valueAt(project, [...holder, when]);
    return equals === undefined ? isScalar(value) : value === equals;
  });
}

/** An object under the same key is an entry that the user happened to give that name. */
const isScalar = (value: unknown): boolean => value !== undefined && typeof value !== 'object';

/** The quantity in which the number at a path is shown and typed. */
export function quantityAt(project: Project, path: Path): Quantity {
  const { quantity, shownAs, bounds } = formAt(project, path) ?? {};
  if (shownAs && applies(shownAs, project, path)) return shownAs.quantity;
  if (quantity) return quantity;
  if (bounds) {
    const measure = String(valueAt(project, [...path.slice(0, -1), bounds]));
    const read = attempt(() => describeMeasure(measure, { project }));
    return read.ok ? read.value.quantity : 'number';
  }
  // Under a parameter's name, a number is a value, a bound or a step of that parameter.
  const record = holdersOf(path).find((holder) => {
    const form = formAt(project, holder);
    return form?.kind === 'named' && (form.refers ?? form.defines) === 'parameter';
  });
  return record ? describeParameter(project, String(path[record.length])).quantity : 'number';
}
