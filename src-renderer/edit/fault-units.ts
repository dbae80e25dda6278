import type { Fault } from '../../shared/basics/fault.ts';
import { inEach, type Text } from '../../shared/basics/i18n/text.ts';
import { valueTexts } from '../../shared/basics/i18n/texts/project.ts';
import { formatQuantity } from '../../shared/basics/units/display.ts';
import type { UnitSystem } from '../../shared/basics/units/quantities.ts';
import { formAt } from '../../shared/project/form.ts';
import type { Project } from '../../shared/project/schema/project.ts';

/** A number out of its range, told in the unit in which its field shows it. Any other fault is left as it is. */
export function faultInUnits(fault: Fault, project: Project, units: UnitSystem): Fault {
  const { range, path } = fault;
  const quantity = range && formAt(project, path)?.quantity;
  if (!quantity) return fault;
  const written = (value: number): Text => inEach((language) => formatQuantity(value, quantity, { language, units }));
  return { ...fault, text: valueTexts[range.rule]({ value: written(range.value), limit: written(range.limit) }) };
}
