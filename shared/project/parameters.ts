import { refuse } from '../basics/fault.ts';
import { quoted } from '../basics/i18n/text.ts';
import { expressionTexts } from '../basics/i18n/texts/expression.ts';
import { own, suggestion } from '../basics/names.ts';
import type { Real } from './schema/common.ts';
import type { DescribedParameter, ParameterEntry } from './schema/parameters.ts';
import type { Project } from './schema/project.ts';

/** A parameter in its long form, however it was written. */
export const described = (entry: ParameterEntry): DescribedParameter =>
  typeof entry === 'object' ? entry : { value: entry };

export const isParameterName = (name: string): boolean =>
  /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !/^(pi|true|false|null|this)$|π/.test(name);

/** The project with other values for some of its parameters. */
export function withParameters(project: Project, values: Readonly<Record<string, Real>>): Project {
  const changed = Object.entries(values).map(([name, value]): [string, ParameterEntry] => {
    const entry = own(project.parameters, name);
    if (entry === undefined) {
      const hint = suggestion(name, Object.keys(project.parameters ?? {}));
      refuse(expressionTexts.unknownName({ name: quoted(name), hint }), ['parameters']);
    }
    return [name, typeof entry === 'object' ? { ...entry, value } : value];
  });
  if (changed.length === 0) return project;
  return { ...project, parameters: { ...project.parameters, ...Object.fromEntries(changed) } };
}
