import { Option } from 'commander';
import { refuse } from '../../shared/basics/fault.ts';
import { joined, quoted } from '../../shared/basics/i18n/text.ts';
import { usageTexts } from '../texts/cli.ts';

/** An option with one of some values, in any letter case. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  const option = new Option(flags, description).choices(choices);
  return option.argParser(
    (typed) =>
      choices.find((choice) => choice.toLowerCase() === typed.toLowerCase()) ??
      refuse(usageTexts.choice({ option: `--${option.name()}`, choices: joined(choices), found: quoted(typed) })),
  );
}

/** A `choiceOption` that may be given many times, or with commas between its values. */
export function choicesOption(flags: string, description: string, choices: readonly string[]): Option {
  const one = choiceOption(flags, description, choices);
  return choiceOption(flags, description, choices).argParser((typed, earlier: unknown[] = []) => [
    ...earlier,
    ...typed.split(',').map((value) => one.parseArg?.(value.trim(), undefined)),
  ]);
}

export function wholeOption(flags: string, description: string, minimum: number, maximum: number): Option {
  const option = new Option(flags, description);
  return option.argParser((typed) => {
    const value = /^\+?\d[\d\s]*$/.test(typed) ? Number(typed.replace(/\s/g, '')) : NaN;
    if (value >= minimum && value <= maximum) return value;
    return refuse(
      usageTexts.wholeNumber({ option: `--${option.name()}`, least: minimum, most: maximum, found: quoted(typed) }),
    );
  });
}

/** An option that may be given many times, and gathers its values in a list. */
export const repeatedOption = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((typed, earlier: string[] = []) => [...earlier, typed]);
