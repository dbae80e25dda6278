import { refuse } from '../../../shared/basics/fault.ts';
import { studyFaults } from '../../../shared/basics/i18n/texts/study-faults.ts';
import { isDesignStudy } from '../../../shared/project/studies.ts';
import { studyCommandTexts, studyOptionTexts, studyUsageTexts } from '../../texts/study-cli.ts';
import type { AddCommand } from '../context.ts';
import { projectCommand } from '../project-command.ts';
import { addRunOptions, runSaved, withStudies, type RunOptions } from '../studies/run.ts';

export const addStudy: AddCommand = (program, cli) => {
  const command = projectCommand<RunOptions & { name?: string }>(program, cli, {
    name: 'study',
    about: studyCommandTexts.study,
    run(run) {
      const { name, steps, out } = run.options;
      const saved = Object.entries(run.project.studies ?? {});
      if (saved.length === 0) refuse(studyFaults.noStudies);
      if (out !== undefined && name === undefined && saved.length > 1) refuse(studyUsageTexts.whichStudy);
      const stepped = saved.map(([id, entry]) => [id, isDesignStudy(entry) ? { ...entry, steps } : entry]);
      return runSaved(
        cli,
        steps ? withStudies(run, Object.fromEntries(stepped)) : run,
        name ?? saved.map(([id]) => id),
      );
    },
  });
  addRunOptions(command, cli).option('--name <name>', cli.say(studyOptionTexts.id));
};
