import type { Command, Option } from 'commander';
import { extensionOf } from '../../shared/basics/file-names.ts';
import {
  SI,
  UNIT_CHOICES,
  UNIT_SET_NAMES,
  UNIT_SETS,
  type UnitSetName,
  type UnitSystem,
} from '../../shared/basics/units/quantities.ts';
import { defaultUnits } from '../services/export/units.ts';
import { cliTexts } from '../texts/cli.ts';
import type { Cli } from './context.ts';
import { choiceOption } from './options.ts';

export const unitSetOption = (cli: Cli): Option =>
  choiceOption('--units <set>', cli.say(cliTexts.unitSet), UNIT_SET_NAMES);

/** The units that the options give, if any. A single unit's flag changes the set of `--units`, or SI if there is none. */
export function givenUnits(command: Command): UnitSystem | undefined {
  const { units } = command.opts<{ units?: UnitSetName }>();
  const given = Object.keys(UNIT_CHOICES)
    .filter((kind) => command.getOptionValueSource(`${kind}Unit`) === 'cli')
    .map((kind): [string, unknown] => [kind, command.getOptionValue(`${kind}Unit`)]);
  if (!units && given.length === 0) return undefined;
  return { ...(units ? UNIT_SETS[units] : SI), ...Object.fromEntries(given) };
}

/** The units of a command's output. */
export const chosenUnits = (command: Command): UnitSystem =>
  givenUnits(command) ?? defaultUnits(extensionOf(command.opts<{ out?: string }>().out ?? ''));
