import { EXPORT_FORMATS, FEWEST_PIXELS, type ExportOptions } from '../../../shared/api/methods/export.ts';
import { refuse } from '../../../shared/basics/fault.ts';
import { extensionOf } from '../../../shared/basics/file-names.ts';
import { solidViewTexts } from '../../../shared/basics/i18n/texts/underlay.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { VECTOR_KINDS } from '../../../shared/presentation/drawing/mechanism/vectors.ts';
import { NOTE_METHODS } from '../../../shared/project/schema/note.ts';
import { PAPERS, SHEET_IDS } from '../../../shared/project/schema/sheets.ts';
import { EXPORTERS } from '../../services/export/exporters.ts';
import { runExporter } from '../../services/export/run.ts';
import { savePages } from '../../services/files.ts';
import { cliTexts, usageTexts } from '../../texts/cli.ts';
import { studyOptionTexts } from '../../texts/study-cli.ts';
import type { AddCommand } from '../context.ts';
import { choiceOption, choicesOption, repeatedOption, wholeOption } from '../options.ts';
import { showProgress } from '../progress-bar.ts';
import { projectCommand } from '../project-command.ts';
import { tuneForShortRun } from '../short-run.ts';
import { printWarnings } from '../warnings.ts';

const formats = EXPORT_FORMATS.map((format) => `.${format}`).join(', ');

/** Every option but `--out` goes to the exporter, under its own name. */
export const addReport: AddCommand = (program, cli) => {
  projectCommand<ExportOptions & { out: string }>(program, cli, {
    name: 'report',
    about: cliTexts.report,
    async run({ file, text, display, options: { out, ...options } }) {
      const format =
        EXPORT_FORMATS.find((known) => known === extensionOf(out)) ?? refuse(usageTexts.extension({ formats }));
      if (format !== 'gif') await tuneForShortRun();
      const { pages, problems, warnings } = await runExporter(
        EXPORTERS[format],
        { text, display, options },
        (progress) => showProgress(cli, progress),
      );
      for (const path of await savePages(out, pages)) cli.streams.out(`${path}\n`);
      if (format === 'csv' || format === 'gif') printWarnings(cli, file, { problems, warnings });
      cli.reportFailures(file, problems);
    },
  })
    .requiredOption('--out <file>', cli.say(cliTexts.out({ formats })))
    .addOption(choiceOption('--paper <size>', cli.say(cliTexts.paper), PAPERS))
    .addOption(choicesOption('--sheet <name>', cli.say(cliTexts.sheet), SHEET_IDS))
    .option('--monochrome', cli.say(cliTexts.monochrome))
    .addOption(choiceOption('--method <name>', cli.say(cliTexts.method), NOTE_METHODS))
    .option('--against <driver>', cli.say(cliTexts.against))
    .option('--paths', cli.say(cliTexts.paths))
    .option('--solids', cli.say(solidViewTexts.flag))
    .addOption(choicesOption('--vectors <kind>', cli.say(cliTexts.vectors), VECTOR_KINDS))
    .addOption(wholeOption('--pixels <N>', cli.say(cliTexts.pixels), FEWEST_PIXELS, LIMITS.animationPixels))
    .option('--study <name>', cli.say(studyOptionTexts.onlyStudy))
    .option('--no-studies', cli.say(studyOptionTexts.noStudies))
    .addOption(repeatedOption('--series <name>', cli.say(cliTexts.series)));
};
