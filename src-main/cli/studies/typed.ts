import { refuse, type Path } from '../../../shared/basics/fault.ts';
import { quoted } from '../../../shared/basics/i18n/text.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { usageTexts } from '../../texts/cli.ts';
import { studyUsageTexts } from '../../texts/study-cli.ts';
import { inOption, splitAssignment, typedValue } from '../assignments.ts';

/** Records which option each part of a study came from, so that a fault names what the user typed. */
export class Origins {
  private readonly known: [Path, string][] = [];

  /** Reads one option's text into the part of the study at a path. */
  read<T>(path: Path, option: string, work: () => T): T {
    this.known.push([path, option]);
    return inOption(option, work);
  }

  /** The options at or above a path, or else those below it. */
  at(path: Path): string[] {
    const leads = (first: Path, second: Path): boolean => first.every((key, i) => second[i] === key);
    const above = this.known.filter(([place]) => leads(place, path));
    const below = this.known.filter(([place]) => path.length > 0 && leads(path, place));
    return (above.length > 0 ? above : below).map(([, option]) => option);
  }

  /** A list of texts that go into the study as they are. */
  list(key: string, flag: string, typed: readonly string[] = []): string[] {
    return typed.map((source, i) => this.read([key, i], `${flag} ${source}`, () => source));
  }
}

/** The parts of `A:B:C`, as many as in the form. */
export function splitColons(typed: string, form: string): string[] {
  const parts = typed.split(':');
  return parts.length === form.split(':').length ? parts : refuse(usageTexts.assignment({ form }));
}

/** The values of each `--vary NAME=A:B…`, under the parameter's name at `key`. */
export function readVaried<T>(
  project: Project,
  origins: Origins,
  [key, form]: [key: string, form: string],
  assignments: readonly string[],
  make: (values: Real[]) => T,
): Record<string, T> {
  const varied = new Map<string, T>();
  for (const assignment of assignments) {
    const option = `--vary ${assignment}`;
    const [name, typed] = inOption(option, () => splitAssignment(assignment, form));
    origins.read([key, name], option, () => {
      if (varied.has(name)) refuse(studyUsageTexts.twice({ name: quoted(name) }));
      varied.set(
        name,
        make(splitColons(typed.replace(/^\s*(±|\+-|\+\/-)/, ''), form).map((part) => typedValue(project, name, part))),
      );
    });
  }
  return Object.fromEntries(varied);
}
