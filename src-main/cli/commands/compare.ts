import { studyTexts } from '../../../shared/basics/i18n/texts/studies.ts';
import { own } from '../../../shared/basics/names.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { VariantEntry } from '../../../shared/project/schema/variants.ts';
import { variantNamed } from '../../../shared/project/variants.ts';
import { variantTitle } from '../../../shared/project/wording.ts';
import { studyCommandTexts, studyOptionTexts } from '../../texts/study-cli.ts';
import { splitAssignment, typedValue } from '../assignments.ts';
import type { AddCommand } from '../context.ts';
import { listOption, studyCommand } from '../studies/options.ts';

/** A comma separates two assignments only where a name and `=` follow it, so that `0,08` stays a number. */
const NEXT_ASSIGNMENT = /[,;](?=\s*[\p{L}_][\p{L}\p{N}_]*\s*=)/u;

/** One of the project's own variants by its name, or else a list of assignments. */
function readVariant(project: Project, typed: string): VariantEntry {
  if (project.variants && (own(project.variants, typed) ?? !typed.includes('='))) {
    const { label, parameters } = variantNamed(project, typed);
    return { label: variantTitle(typed, label), parameters };
  }
  const [, label = typed, assignments = typed] = /^([^:=]+):(.*)$/s.exec(typed) ?? [];
  const values = assignments.split(NEXT_ASSIGNMENT).map((assignment) => {
    const [name, value] = splitAssignment(assignment, 'LABEL: NAME=VALUE, NAME=VALUE');
    return [name, typedValue(project, name, value)];
  });
  return { label: label.trim(), parameters: Object.fromEntries(values) };
}

export const addCompare: AddCommand = (program, cli) => {
  studyCommand<{ variant: string[] }>(
    program,
    cli,
    { name: 'compare', about: studyCommandTexts.compare, ownVariantOption: true },
    ({ project, options }, origins) => {
      const variants = options.variant.map((typed, i) => {
        const id = `variant${i + 1}`;
        return [id, origins.read(['variants', id], `--variant ${typed}`, () => readVariant(project, typed))];
      });
      return { type: 'compare', variants: { present: { label: studyTexts.present }, ...Object.fromEntries(variants) } };
    },
  ).addOption(listOption(cli, '--variant', 'VARIANT', studyOptionTexts.variant).makeOptionMandatory());
};
