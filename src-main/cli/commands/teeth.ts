import { attempt, InputError, refuse } from '../../../shared/basics/fault.ts';
import { gearTypeNames } from '../../../shared/basics/i18n/texts/gears.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { SI, type Quantity } from '../../../shared/basics/units/quantities.ts';
import { readTyped } from '../../../shared/basics/units/typed.ts';
import { newPlanetary, withSteppedPlanets } from '../../../shared/edit/gears.ts';
import { FEWEST_TEETH, type Member } from '../../../shared/project/model/gear.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import { GEAR_DEFAULTS } from '../../../shared/project/schema/defaults.ts';
import { MEMBERS } from '../../../shared/project/schema/gears.ts';
import { FORMAT_VERSION, type Project } from '../../../shared/project/schema/project.ts';
import { SEARCH_PRINTERS } from '../../services/export/parts.ts';
import { runExporter } from '../../services/export/run.ts';
import { cliTexts } from '../../texts/cli.ts';
import { partCommandTexts } from '../../texts/parts-cli.ts';
import type { AddCommand } from '../context.ts';
import { choiceOption, wholeOption } from '../options.ts';

interface Options {
  planets: number;
  stepped?: boolean;
  held?: Member;
  input?: Member;
  module: string;
  tolerance: string;
  minTeeth: number;
  maxTeeth: number;
  format: keyof typeof SEARCH_PRINTERS;
}

function typedAmount(place: string, typed: string, quantity: Quantity): Real {
  const read = attempt(() => readTyped(typed, quantity, SI, new Map()));
  return read.ok ? read.value : refuse(read.faults[0].text, [place]);
}

/** A project with one planetary stage that holds the search. */
function searchProject(
  ratio: string,
  { planets, stepped = false, held, input, minTeeth, maxTeeth, ...typed }: Options,
): Project {
  const search = {
    ratio: typedAmount('ratio', ratio, 'number'),
    tolerance: typedAmount('--tolerance', typed.tolerance, 'percent'),
    minTeeth,
    maxTeeth,
  };
  const module = typedAmount('--module', typed.module, 'length');
  const stage = {
    ...withSteppedPlanets(newPlanetary(), stepped),
    label: `i = ${ratio}`,
    module,
    planets,
    held,
    input,
    search,
  };
  return {
    format: 'linkwright',
    version: FORMAT_VERSION,
    name: 'Linkwright',
    label: gearTypeNames.planetary,
    gears: { stage },
  };
}

export const addTeeth: AddCommand = (program, cli) => {
  const formats = Object.keys(SEARCH_PRINTERS);
  const count = (flags: string, key: 'minTeeth' | 'maxTeeth') =>
    wholeOption(flags, cli.say(partCommandTexts[key]), FEWEST_TEETH, LIMITS.searchTeeth).default(GEAR_DEFAULTS[key]);
  program
    .command('teeth')
    .description(cli.say(partCommandTexts.teeth))
    .argument('<ratio>', cli.say(partCommandTexts.ratio))
    .addOption(
      wholeOption('--planets <N>', cli.say(partCommandTexts.planets), 1, LIMITS.planets).default(GEAR_DEFAULTS.planets),
    )
    .option('--stepped', cli.say(partCommandTexts.stepped))
    .addOption(choiceOption('--held <member>', cli.say(partCommandTexts.held), MEMBERS))
    .addOption(choiceOption('--input <member>', cli.say(partCommandTexts.input), MEMBERS))
    .option('--module <length>', cli.say(partCommandTexts.module), '1 mm')
    .option('--tolerance <percent>', cli.say(partCommandTexts.tolerance), '0')
    .addOption(count('--min-teeth <N>', 'minTeeth'))
    .addOption(count('--max-teeth <N>', 'maxTeeth'))
    .addOption(choiceOption('--format <format>', cli.say(cliTexts.format), formats).default(formats[0]))
    .action(async (ratio: string, options: Options) => {
      const text = JSON.stringify(searchProject(ratio, options));
      const display = { language: cli.language, units: { ...SI, length: 'mm' as const } };
      const { pages } = await runExporter(SEARCH_PRINTERS[options.format], { text, display }).catch(
        (error: unknown) => {
          // The user wrote no file, so a fault is placed at the option that its key came from.
          if (!(error instanceof InputError)) throw error;
          const [{ text: cause, path }] = error.faults;
          return refuse(cause, [String(path.at(-1)).replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)]);
        },
      );
      for (const page of pages) cli.streams.out(page);
    });
};
