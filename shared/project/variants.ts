import { refuse } from '../basics/fault.ts';
import { quoted } from '../basics/i18n/text.ts';
import { variantTexts } from '../basics/i18n/texts/variants.ts';
import { LIMITS } from '../basics/limits.ts';
import { own, suggestion } from '../basics/names.ts';
import { described, withParameters } from './parameters.ts';
import type { Real } from './schema/common.ts';
import type { Project } from './schema/project.ts';
import type { BatchVariant, VariantEntry } from './schema/variants.ts';

/** The project's variant with this name. */
export function variantNamed({ variants = {} }: Project, name: string): VariantEntry {
  const known = Object.keys(variants);
  if (known.length === 0) refuse(variantTexts.noneListed);
  return own(variants, name) ?? refuse(variantTexts.unknown({ name: quoted(name), hint: suggestion(name, known) }));
}

/** The values of these parameters, as they are written. An unknown name is left out. */
export function writtenValues({ parameters }: Project, names: readonly string[]): Record<string, Real> {
  return Object.fromEntries(
    names.flatMap((name) => {
      const entry = own(parameters, name);
      return entry === undefined ? [] : [[name, described(entry).value]];
    }),
  );
}

/** The parameters to which any of these variants gives a value, in the project's order. */
export const variedParameters = ({ parameters = {} }: Project, variants: readonly VariantEntry[]): string[] =>
  Object.keys(parameters).filter((name) => variants.some((variant) => own(variant.parameters, name) !== undefined));

/** The project's own values would be lost to a variant that replaces them, so the variants that rely on them get a copy. */
function keepOmittedValues(project: Project, replaced: readonly string[]): Project['variants'] {
  const entries = Object.entries(project.variants ?? {}).map(([name, variant]): [string, VariantEntry] => {
    const omitted = replaced.filter((parameter) => own(variant.parameters, parameter) === undefined);
    const parameters = { ...variant.parameters, ...writtenValues(project, omitted) };
    return [name, omitted.length > 0 ? { ...variant, parameters } : variant];
  });
  return Object.fromEntries(entries);
}

/** The project with the values of one of its variants. The result does not depend on the variants chosen before. */
export function withVariant(project: Project, name: string): Project {
  const { parameters = {} } = variantNamed(project, name);
  const changed = withParameters(project, parameters);
  return { ...changed, variant: name, variants: keepOmittedValues(project, Object.keys(parameters)) };
}

/** Whether the project's parameters have all of a variant's values. */
export function matchesVariant(project: Project, { parameters = {} }: VariantEntry): boolean {
  const written = writtenValues(project, Object.keys(parameters));
  return Object.entries(parameters).every(([name, value]) => own(written, name) === value);
}

/** A new variant with the current values of the parameters that the others set, or of all if there are no others. */
export function currentVariant(project: Project): VariantEntry {
  const varied = variedParameters(project, Object.values(project.variants ?? {}));
  return { parameters: writtenValues(project, varied.length > 0 ? varied : Object.keys(project.parameters ?? {})) };
}

/** The project with these variants in place of its own, and none of them chosen. A repeated name gets a number. */
export function withVariantList({ variant, ...project }: Project, variants: readonly BatchVariant[]): Project {
  const entries = new Map<string, VariantEntry>();
  for (const { name, label, parameters = {} } of variants) {
    const stem = name.slice(0, LIMITS.nameLength - 8).replace(/\p{Cs}/gu, '') || '_';
    let id = stem;
    for (let copy = 2; entries.has(id); copy++) id = `${stem} (${copy})`;
    entries.set(id, { ...(label !== undefined && { label }), parameters });
  }
  return { ...project, variants: Object.fromEntries(entries) };
}
