import { balancedProject, DRIVE_PRINTERS } from '../../services/export/drive.ts';
import { runExporter } from '../../services/export/run.ts';
import { saveFile } from '../../services/files.ts';
import { cliTexts } from '../../texts/cli.ts';
import type { AddCommand } from '../context.ts';
import { choiceOption } from '../options.ts';
import { projectCommand } from '../project-command.ts';
import { printWarnings } from '../warnings.ts';

interface Options {
  format: keyof typeof DRIVE_PRINTERS;
  balance?: string;
}

export const addDrive: AddCommand = (program, cli) => {
  const formats = Object.keys(DRIVE_PRINTERS);
  projectCommand<Options>(program, cli, {
    name: 'drive',
    about: cliTexts.drive,
    async run({ file, text, display, options: { format, balance, ...options } }) {
      const request = { text, display, options };
      if (balance !== undefined) {
        const [balanced] = (await runExporter(balancedProject, request)).pages;
        await saveFile(balance, balanced);
        request.text = new TextDecoder().decode(balanced);
      }
      const { pages, problems, warnings } = await runExporter(DRIVE_PRINTERS[format], request);
      for (const page of pages) cli.streams.out(page);
      if (format === 'csv') printWarnings(cli, file, { problems, warnings });
      cli.reportFailures(file, problems);
    },
  })
    .addOption(choiceOption('--format <format>', cli.say(cliTexts.format), formats).default(formats[0]))
    .option('--balance <file>', cli.say(cliTexts.balance));
};
