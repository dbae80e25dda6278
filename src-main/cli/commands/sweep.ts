import { studyCommandTexts, studyOptionTexts } from '../../texts/study-cli.ts';
import type { AddCommand } from '../context.ts';
import { listOption, studyCommand } from '../studies/options.ts';
import { readVaried } from '../studies/typed.ts';

const FORM = 'NAME=FROM:TO:STEP';

export const addSweep: AddCommand = (program, cli) => {
  studyCommand<{ vary: string[] }>(
    program,
    cli,
    { name: 'sweep', about: studyCommandTexts.sweep },
    ({ project, options }, origins) => ({
      type: 'sweep',
      vary: readVaried(project, origins, ['vary', FORM], options.vary, ([from, to, step]) => ({ from, to, step })),
    }),
  ).addOption(listOption(cli, '--vary', FORM, studyOptionTexts.range).makeOptionMandatory());
};
