import type { Path } from '../../shared/basics/fault.ts';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import { branchOf, formAt, tagsOf, type Form } from '../../shared/project/form.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { valueAt } from '../../shared/project/shape.ts';
import type { Choice } from '../common/choice.ts';
import { labelOf } from './labels.ts';

/** What a form says of one field. Only the path is needed: the rest adjusts what the schema gives. */
export interface FieldSpec {
  path: Path;
  label?: Filler;
  /** What an empty field stands for, in place of the schema's default: a stored value, or words. */
  placeholder?: Filler;
  /** The same for each number of an absent pair, if not zeros. */
  placeholders?: readonly number[];
  /** The field cannot be emptied, although the schema allows that. */
  required?: boolean;
  /** A value that can be written in several ways, such as a number or a table, is not offered the other ways. */
  fixed?: boolean;
  /** The label is for screen readers only. */
  bare?: boolean;
  disabled?: boolean;
  /** Labels for the schema's choices. */
  labels?: Readonly<Record<string, Filler>>;
  /** Narrows the schema's choices. */
  only?: (option: string | number) => boolean;
  /** Choices that the schema cannot know, such as a catalogue's motors. */
  choices?: readonly Choice<unknown>[];
  /** Shown in place of the value at the path. */
  value?: unknown;
  /** Replaces the plain write, where a change affects other values too. Its argument is of the schema's type. */
  write?: (value: never, gesture?: string) => unknown;
}

/** A field that does not apply is `false`. */
export type FieldSpecs = readonly (FieldSpec | false)[];

/** A field with everything that its control needs. */
export interface Field<Kind extends Form = Form> extends Omit<FieldSpec, 'write'> {
  label: Filler;
  form: Kind;
  optional: boolean;
  write: (value: unknown, gesture?: string) => unknown;
}

/** A maker of fields for the keys under one place in the project. */
export const fieldsAt =
  (...base: Path) =>
  (key: string | Path, label: Filler, rest?: Partial<FieldSpec>): FieldSpec => ({
    path: [...base, ...[key].flat()],
    label,
    ...rest,
  });

/** The form of a field's value. The key that selects an entry's type is a choice among all the types. */
export function fieldForm(project: Project, path: Path): Form | undefined {
  const parent = path.length > 0 ? formAt(project, path.slice(0, -1)) : undefined;
  const key = String(path.at(-1));
  if (parent?.kind !== 'either' || parent.tag !== key) return formAt(project, path);
  return {
    kind: 'choice',
    options: parent.branches.flatMap((branch) => tagsOf(branch, key)),
    optional: parent.optional,
  };
}

/** Completes a field from the schema and the project. It is undefined if the schema has no such path. */
export function resolveField(project: Project, spec: FieldSpec, set: Field['write']): Field | undefined {
  const { path } = spec;
  const form = fieldForm(project, path);
  if (!form) return undefined;
  const value = spec.value ?? valueAt(project, path);
  return {
    ...spec,
    value,
    label: spec.label ?? labelOf(path, valueAt(project, [...path.slice(0, -1), 'type'])),
    form: spec.fixed ? { ...branchOf(form, value), default: form.default } : form,
    optional: !!form.optional && !spec.required,
    write: (spec.write as Field['write'] | undefined) ?? set,
  };
}

export const isWording = (form: Form): boolean =>
  form.kind === 'either' && form.branches.some((branch) => branch.kind === 'section' && 'uk' in branch.fields);
