import type { Path } from '../../shared/basics/fault.ts';
import type { Filler } from '../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../shared/basics/units/quantities.ts';
import type { Wording } from '../../shared/project/schema/common.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { wordingText } from '../../shared/project/wording.ts';
import type { Choice } from '../common/choice.ts';
import { useDocument } from '../stores/document.ts';

export interface NumberField {
  path: Path;
  label: Filler;
  quantity: Quantity;
  /** What an empty field stands for. Without it, the field must be filled. */
  placeholder?: Filler;
}

export interface ChoiceField {
  /** Of the value that it mainly sets, whose faults it shows. */
  path: Path;
  label: Filler;
  choices: readonly Choice<string>[];
  value: string;
  choose: (value: string) => unknown;
}

/** A field that does not apply is `false`. */
export type Form = readonly (NumberField | ChoiceField | false)[];

export const choicesOf = (labels: Readonly<Record<string, Filler>>): Choice<string>[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

export const namesAsChoices = (record: object | undefined): Choice<string>[] =>
  Object.keys(record ?? {}).map((name) => ({ value: name, label: name }));

export const labelsAsChoices = (record: Record<string, { label?: Wording }> = {}): Choice<string>[] =>
  Object.entries(record).map(([value, { label }]) => ({ value, label: wordingText(label, value) }));

/** Makers of fields for the keys under one place in the project. */
export function fieldsAt(...base: Path) {
  const document = useDocument();
  const pathOf = (key: string | Path): Path => [...base, ...[key].flat()];
  return {
    number: (key: string | Path, label: Filler, quantity: Quantity, placeholder?: Filler): NumberField => ({
      path: pathOf(key),
      label,
      quantity,
      placeholder,
    }),
    /** `usual` is the choice that the file leaves unwritten. */
    choice(key: string | Path, label: Filler, choices: ChoiceField['choices'], usual?: string): ChoiceField {
      const path = pathOf(key);
      const value = String(valueAt(document.project, path) ?? usual);
      return { path, label, choices, value, choose: (next) => document.set(path, next === usual ? undefined : next) };
    },
  };
}
