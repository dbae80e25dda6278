import { Option } from 'commander';
import { refuse } from '../../../shared/basics/fault.ts';
import { studyCommandTexts, studyOptionTexts, studyUsageTexts } from '../../texts/study-cli.ts';
import type { AddCommand } from '../context.ts';
import { addSearchOptions, readSearch, studyCommand, type SearchOptions } from '../studies/options.ts';

type Options = SearchOptions & Partial<Record<'minimise' | 'maximise' | 'minimize' | 'maximize', string>>;

export const addOptimise: AddCommand = (program, cli) => {
  const command = studyCommand<Options>(
    program,
    cli,
    { name: 'optimise', about: studyCommandTexts.optimise },
    (run, origins) => {
      const { minimize, maximize, minimise = minimize, maximise = maximize } = run.options;
      const measure = minimise ?? maximise;
      if (measure === undefined || (minimise !== undefined && maximise !== undefined)) {
        refuse(studyUsageTexts.oneOf({ options: '--minimise, --maximise' }));
      }
      const goal = minimise === undefined ? 'maximise' : 'minimise';
      return {
        type: 'optimise',
        goal,
        measure: origins.read(['measure'], `--${goal} ${measure}`, () => measure),
        ...readSearch(run, origins),
      };
    },
  );
  addSearchOptions(command, cli)
    .alias('optimize')
    .option('--minimise <MEASURE>', cli.say(studyOptionTexts.minimise))
    .option('--maximise <MEASURE>', cli.say(studyOptionTexts.maximise))
    .addOption(new Option('--minimize <MEASURE>').hideHelp())
    .addOption(new Option('--maximize <MEASURE>').hideHelp());
};
