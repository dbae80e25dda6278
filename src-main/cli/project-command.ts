import type { Command } from 'commander';
import { InputError } from '../../shared/basics/fault.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import type { Display } from '../../shared/basics/units/display.ts';
import { SI, UNIT_CHOICES, type UnitSystem } from '../../shared/basics/units/quantities.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { readBytes } from '../services/files.ts';
import { withProject } from '../services/project.ts';
import { readProject } from '../services/read-project.ts';
import { cliTexts } from '../texts/cli.ts';
import { variantOptionTexts } from '../texts/variants.ts';
import { withAssignments } from './assignments.ts';
import type { Cli } from './context.ts';
import { choiceOption, repeatedOption, wholeOption } from './options.ts';
import { chosenUnits, unitSetOption } from './unit-options.ts';
import { printNotes } from './warnings.ts';

type UnitOptions = { [Kind in keyof UnitSystem as `${Kind}Unit`]: UnitSystem[Kind] };

interface CommonOptions extends UnitOptions {
  steps?: number;
  set?: string[];
  units?: string;
  variant?: string;
}

export interface ProjectRun<Options> {
  /** The file name as the user typed it. */
  file: string;
  /** The text and the project both include the values of `--variant` and `--set`. */
  text: string;
  project: Project;
  display: Display;
  /** The command's own options, and `steps`. */
  options: Options & { steps?: number };
}

export interface ProjectCommand<Options> {
  name: string;
  about: Text;
  /** The command has a `--variant` option of its own, in place of the one that chooses the project's variant. */
  ownVariantOption?: boolean;
  run: (run: ProjectRun<Options>) => Promise<void>;
}

function addCommonOptions(command: Command, cli: Cli): Command {
  command
    .argument('<file>', cli.say(cliTexts.file))
    .addOption(wholeOption('--steps <N>', cli.say(cliTexts.steps), 1, LIMITS.steps))
    .addOption(repeatedOption('--set <NAME=VALUE>', cli.say(cliTexts.set)))
    .addOption(unitSetOption(cli));
  for (const kind of Object.keys(UNIT_CHOICES) as (keyof UnitSystem)[]) {
    const option = choiceOption(`--${kind}-unit <unit>`, cli.say(cliTexts.units[kind]), UNIT_CHOICES[kind]);
    command.addOption(option.default(SI[kind]));
  }
  return command;
}

/**
 * A command that works on a project file, with `--steps`, `--set` and the unit options; the caller adds its own to the
 * result. Faults of `run` are reported with the file's name and their location in it.
 */
export function projectCommand<Options>(
  program: Command,
  cli: Cli,
  { name, about, ownVariantOption = false, run }: ProjectCommand<Options>,
): Command {
  const command = addCommonOptions(program.command(name).description(cli.say(about)), cli);
  if (!ownVariantOption) command.option('--variant <NAME>', cli.say(variantOptionTexts.variant));
  return command.action(async (file: string, all: CommonOptions) => {
    const { set = [], units, lengthUnit, forceUnit, speedUnit, ...own } = all;
    const variant = ownVariantOption ? undefined : own.variant;
    if (!ownVariantOption) delete own.variant;
    const display = { language: cli.language, units: chosenUnits(command) };
    const content = await readBytes(file);
    try {
      const source = await readProject(content);
      printNotes(cli, file, source);
      const text = withAssignments(source.text, set, variant);
      const options = own as ProjectRun<Options>['options'];
      await withProject(text, (project) => run({ file, text, project, display, options }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      cli.refuse(file, error.faults);
    }
  });
}
