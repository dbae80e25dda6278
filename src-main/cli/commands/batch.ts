import { join } from 'node:path';
import { Option } from 'commander';
import { BATCH_FORMATS, type BatchFormat } from '../../../shared/api/methods/batch.ts';
import { refuse } from '../../../shared/basics/fault.ts';
import { joined, quoted } from '../../../shared/basics/i18n/text.ts';
import { summaryTexts } from '../../../shared/basics/i18n/texts/content.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { NOTE_METHODS } from '../../../shared/project/schema/note.ts';
import { PAPERS } from '../../../shared/project/schema/sheets.ts';
import type { BatchVariant } from '../../../shared/project/schema/variants.ts';
import { readVariantTable, variantColumns } from '../../../shared/project/tables/variants/read-variants.ts';
import { variantNamed, writtenValues } from '../../../shared/project/variants.ts';
import { batchTotals, type BatchResult, type VariantResult } from '../../../shared/results/batch.ts';
import { runBatch } from '../../services/batch/folder.ts';
import { SUMMARY_FILE, type BatchOptions } from '../../services/batch/run.ts';
import { cliTexts } from '../../texts/cli.ts';
import { studyOptionTexts } from '../../texts/study-cli.ts';
import { batchCommandTexts as texts } from '../../texts/variants.ts';
import { assignedNames } from '../assignments.ts';
import { EXIT, type AddCommand, type Cli } from '../context.ts';
import { untilInterrupted } from '../interrupt.ts';
import { choiceOption, choicesOption, wholeOption } from '../options.ts';
import { clearProgress, showProgress } from '../progress-bar.ts';
import { projectCommand, type ProjectRun } from '../project-command.ts';
import { listOption } from '../studies/options.ts';
import { sheetOption, withTableFile } from '../table-file.ts';
import { givenUnits } from '../unit-options.ts';

interface Options extends Pick<BatchOptions, 'paper' | 'monochrome' | 'method' | 'studies' | 'threads'> {
  out: string;
  table?: string;
  sheet?: string;
  as?: BatchFormat[];
  measure?: string[];
}

/** The table's rows. Without a table, `--variant` selects one of the project's own variants. */
async function chosenVariants(
  cli: Cli,
  { project, options }: ProjectRun<Options>,
  name?: string,
): Promise<BatchVariant[] | undefined> {
  const { table: path, sheet } = options;
  if (path === undefined) return name === undefined ? undefined : [{ name, ...variantNamed(project, name) }];
  return withTableFile(cli, { path, option: '--table', sheet }, variantColumns(project), (grid, tell) => {
    const { variants, notes } = readVariantTable(project, grid, cli.language);
    notes.forEach(tell);
    return variants;
  });
}

function reportVariant(cli: Cli, { file, options }: ProjectRun<Options>, result: VariantResult): void {
  const subject = joined([file, texts.variant({ name: quoted(result.name) })], ': ');
  clearProgress(cli);
  for (const name of result.files) cli.streams.out(`${join(options.out, name)}\n`);
  for (const error of result.errors) cli.tell(joined([subject, error], ': '));
  for (const warning of result.warnings) cli.tell(joined([subject, summaryTexts.warning, warning], ': '));
}

function exitCodeOf({ stopped, variants }: BatchResult): number {
  if (stopped) return EXIT.cancelled;
  if (variants.some(({ status }) => status === 'error')) return EXIT.refused;
  return variants.some(({ status }) => status === 'cannot-work') ? EXIT.cannotWork : EXIT.solved;
}

export const addBatch: AddCommand = (program, cli) => {
  const command = projectCommand<Options>(program, cli, {
    name: 'batch',
    about: texts.about,
    async run(run) {
      const { out, as: formats, measure: measures, table, sheet, ...others } = run.options;
      if (sheet !== undefined && table === undefined) refuse(texts.sheetAlone);
      const { set = [], variant } = command.opts<{ set?: string[]; variant?: string }>();
      const variants = await chosenVariants(cli, run, variant);
      const parameters = writtenValues(run.project, assignedNames(run.project, set));
      const result = await untilInterrupted((signal) =>
        runBatch(run.text, out, {
          ...{ variants, parameters, formats, measures, signal, ...others },
          language: cli.language,
          units: givenUnits(command),
          onProgress: (progress) => showProgress(cli, progress),
          onVariant: (finished) => reportVariant(cli, run, finished),
        }),
      );
      cli.streams.out(`${join(out, SUMMARY_FILE)}\n`);
      cli.exitCode = exitCodeOf(result);
      if (result.stopped) cli.tell(joined([run.file, texts.stopped], ': '));
      if (cli.exitCode !== EXIT.solved) cli.tell(joined([run.file, batchTotals(result)], ': '));
    },
  })
    .addOption(new Option('--table <TABLE>', cli.say(texts.table)))
    .addOption(sheetOption(cli))
    .requiredOption('--out <FOLDER>', cli.say(texts.out))
    .addOption(choicesOption('--as <format...>', cli.say(texts.as), BATCH_FORMATS))
    .addOption(listOption(cli, '--measure', 'MEASURE', texts.measure))
    .addOption(choiceOption('--paper <size>', cli.say(cliTexts.paper), PAPERS))
    .option('--monochrome', cli.say(cliTexts.monochrome))
    .addOption(choiceOption('--method <name>', cli.say(cliTexts.method), NOTE_METHODS))
    .option('--no-studies', cli.say(studyOptionTexts.noStudies))
    .addOption(wholeOption('--threads <N>', cli.say(studyOptionTexts.threads), 1, LIMITS.threads));
};
