import { LIMITS } from '../../../shared/basics/limits.ts';
import { studyCommandTexts, studyOptionTexts } from '../../texts/study-cli.ts';
import type { AddCommand } from '../context.ts';
import { choiceOption, wholeOption } from '../options.ts';
import { listOption, seedOption, studyCommand } from '../studies/options.ts';
import { readVaried } from '../studies/typed.ts';

interface Options {
  vary: string[];
  samples?: number;
  distribution?: 'uniform' | 'normal';
  seed?: number;
}

const FORM = 'NAME=TOLERANCE';

export const addTolerance: AddCommand = (program, cli) => {
  studyCommand<Options>(
    program,
    cli,
    { name: 'tolerance', about: studyCommandTexts.tolerance },
    ({ project, options: { vary, samples, distribution, seed } }, origins) => ({
      type: 'tolerance',
      tolerances: readVaried(project, origins, ['tolerances', FORM], vary, ([size]) => size),
      ...(samples && { samples }),
      ...(distribution && { distribution }),
      ...(seed !== undefined && { seed }),
    }),
  )
    .addOption(listOption(cli, '--vary', FORM, studyOptionTexts.plusMinus).makeOptionMandatory())
    .addOption(wholeOption('--samples <N>', cli.say(studyOptionTexts.samples), 2, LIMITS.samples))
    .addOption(choiceOption('--distribution <kind>', cli.say(studyOptionTexts.distribution), ['uniform', 'normal']))
    .addOption(seedOption(cli));
};
