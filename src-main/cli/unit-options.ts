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
import { cliTexts } from '../texts/cli.ts';
import type { Cli } from './context.ts';
import { choiceOption } from './options.ts';

/** Documents for people to read, which are in engineering units unless a unit is given. */
const DOCUMENTS = ['pdf', 'docx'];

export const unitSetOption = (cli: Cli): Option =>
  choiceOption('--units <set>', cli.say(cliTexts.unitSet), UNIT_SET_NAMES);

/** The units of a command's output. A single unit's flag changes the set of `--units`, or SI if there is none. */
export function chosenUnits(command: Command): UnitSystem {
  const { units, out = '' } = command.opts<{ units?: UnitSetName; out?: string }>();
  const given = Object.keys(UNIT_CHOICES)
    .filter((kind) => command.getOptionValueSource(`${kind}Unit`) === 'cli')
    .map((kind): [string, unknown] => [kind, command.getOptionValue(`${kind}Unit`)]);
  const usual = given.length === 0 && DOCUMENTS.includes(extensionOf(out)) ? UNIT_SETS.engineering : SI;
  return { ...(units ? UNIT_SETS[units] : usual), ...Object.fromEntries(given) };
}
