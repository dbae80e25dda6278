import { PRINTERS } from '../../services/export/exporters.ts';
import { runExporter } from '../../services/export/run.ts';
import { cliTexts } from '../../texts/cli.ts';
import type { AddCommand } from '../context.ts';
import { choiceOption, repeatedOption } from '../options.ts';
import { projectCommand } from '../project-command.ts';
import { printWarnings } from '../warnings.ts';

interface Options {
  format: keyof typeof PRINTERS;
  series?: string[];
}

export const addAnalyse: AddCommand = (program, cli) => {
  const formats = Object.keys(PRINTERS);
  projectCommand<Options>(program, cli, {
    name: 'analyse',
    about: cliTexts.analyse,
    async run({ file, text, display, options: { format, ...options } }) {
      const { pages, problems, warnings } = await runExporter(PRINTERS[format], { text, display, options });
      for (const page of pages) cli.streams.out(page);
      if (format === 'csv') printWarnings(cli, file, { problems, warnings });
      cli.reportFailures(file, problems);
    },
  })
    .alias('analyze')
    .addOption(choiceOption('--format <format>', cli.say(cliTexts.format), formats).default(formats[0]))
    .addOption(repeatedOption('--series <name>', cli.say(cliTexts.series)));
};
