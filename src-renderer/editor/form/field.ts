import type { Path } from '../../../shared/basics/fault.ts';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import type { Form } from '../../../shared/project/form.ts';

/** One value of the project, as every control of the generated form takes it. */
export interface FieldProps<Kind extends Form = Form> {
  path: Path;
  form: Kind;
  value: unknown;
  label: Filler;
  /** For numbers that the schema cannot give one: those that are values of a parameter. */
  quantity?: Quantity;
}

export const isWording = (form: Form): boolean =>
  form.kind === 'either' && form.branches.some((branch) => branch.kind === 'section' && 'uk' in branch.fields);
