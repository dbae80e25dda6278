import { Option, type Command } from 'commander';
import { STUDY_EXPORT_FORMATS } from '../../../shared/api/methods/export.ts';
import { InputError, refuse } from '../../../shared/basics/fault.ts';
import { extensionOf, PROJECT_EXTENSION } from '../../../shared/basics/file-names.ts';
import { studyTexts } from '../../../shared/basics/i18n/texts/studies.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import { progressText } from '../../../shared/presentation/content/studies/progress.ts';
import { whyInfeasible } from '../../../shared/presentation/content/studies/search.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import { parseProject } from '../../../shared/project/parse.ts';
import type { StudyEntry } from '../../../shared/project/schema/studies.ts';
import { freeStudyId } from '../../../shared/project/studies.ts';
import { projectTitle } from '../../../shared/project/wording.ts';
import { byName, type StudyProgress, type StudyResult } from '../../../shared/results/studies.ts';
import { EXPORTERS } from '../../services/export/exporters.ts';
import { runExporter } from '../../services/export/run.ts';
import { saveFile, savePages } from '../../services/files.ts';
import { studyResult } from '../../services/study/cache.ts';
import { printStudies, STUDY_FORMATS, type StudyFormat } from '../../services/study/print.ts';
import { cliTexts, usageTexts } from '../../texts/cli.ts';
import { studyOptionTexts } from '../../texts/study-cli.ts';
import { EXIT, type Cli } from '../context.ts';
import { choiceOption, wholeOption } from '../options.ts';
import type { ProjectRun } from '../project-command.ts';
import { printWarnings } from '../warnings.ts';
import { runWithProgress } from './progress.ts';
import { Origins } from './typed.ts';

export interface RunOptions {
  format: StudyFormat;
  out?: string;
  threads?: number;
  progress?: boolean;
}

type StudyRun = ProjectRun<RunOptions>;

export const addOutputOptions = (command: Command, cli: Cli): Command =>
  command
    .addOption(choiceOption('--format <format>', cli.say(cliTexts.format), STUDY_FORMATS).default('text'))
    .addOption(new Option('--out <file>', cli.say(studyOptionTexts.out)));

export const addRunOptions = (command: Command, cli: Cli): Command =>
  addOutputOptions(command, cli)
    .addOption(wholeOption('--threads <N>', cli.say(studyOptionTexts.threads), 1, LIMITS.threads))
    .option('--progress', cli.say(studyOptionTexts.progress));

const OUT_FORMATS = [...STUDY_EXPORT_FORMATS, PROJECT_EXTENSION];

/** A wrong `--out` is refused before a long run, not after it. */
function checkOut({ options: { out } }: StudyRun): void {
  if (out === undefined) return;
  if (!OUT_FORMATS.includes(extensionOf(out))) {
    refuse(usageTexts.extension({ formats: OUT_FORMATS.map((format) => `.${format}`).join(', ') }));
  }
}

/** A synthesised mechanism, or the project with the study in it and its optimum applied. */
function resultingText({ text, project }: StudyRun, result: StudyResult): string {
  if (result.type === 'synthesis') return patchText('', result.project);
  const values = 'feasible' in result && result.after ? byName(result.parameters, result.after.values) : {};
  return patchText(text, withParameters(project, values));
}

async function save(run: StudyRun, result: StudyResult, out: string): Promise<void> {
  const format = STUDY_EXPORT_FORMATS.find((known) => known === extensionOf(out));
  if (format) {
    const request = { text: run.text, display: run.display, options: { study: result.id } };
    await savePages(out, (await runExporter(EXPORTERS[format], request)).pages);
  } else if (!('feasible' in result) || result.feasible) await saveFile(out, resultingText(run, result));
}

function reportStudyFailures(cli: Cli, file: string, result: StudyResult): void {
  if (result.stopped) {
    cli.streams.err(`${file}: ${cli.say(studyTexts.stoppedNote)}\n`);
    cli.exitCode = EXIT.cancelled;
  } else if ('feasible' in result && !result.feasible) {
    cli.streams.err(`${file}: ${cli.say(whyInfeasible(result))}\n`);
    cli.exitCode = EXIT.cannotWork;
  }
}

/** Runs and prints the project's study of this name, or each of a list of names. */
export async function runSaved(cli: Cli, run: StudyRun, wanted: string | string[]): Promise<void> {
  const { file, project, display, options } = run;
  checkOut(run);
  const results: StudyResult[] = [];
  const describe = (progress: StudyProgress) => progressText(progress, display.units);
  await runWithProgress(cli, describe, options.progress ?? false, async (watch) => {
    for (const id of [wanted].flat()) {
      if (!watch.signal.aborted) results.push(await studyResult(project, id, { ...watch, threads: options.threads }));
    }
  });
  cli.streams.out(
    printStudies(projectTitle(project), Array.isArray(wanted) ? results : results[0], options.format, display),
  );
  for (const result of results) {
    if (options.format === 'csv' && result.type === 'sweep')
      printWarnings(cli, file, { problems: [], warnings: result.warnings });
    reportStudyFailures(cli, file, result);
  }
  if (options.out !== undefined) await save(run, results[0], options.out);
}

/** Adds these studies to the run's project. */
export function withStudies(run: StudyRun, studies: Record<string, StudyEntry>): StudyRun {
  const text = patchText(run.text, { ...run.project, studies: { ...run.project.studies, ...studies } });
  return { ...run, text, project: parseProject(text) };
}

/** Runs a study that is made from the options. A fault in it names the option, since it is not in the file. */
export async function runTyped(
  cli: Cli,
  run: StudyRun,
  make: (origins: Origins) => StudyEntry | Promise<StudyEntry>,
): Promise<void> {
  const origins = new Origins();
  const entry = await make(origins);
  const id = freeStudyId(run.project, entry.type);
  try {
    await runSaved(cli, withStudies(run, { [id]: entry }), id);
  } catch (error) {
    if (!(error instanceof InputError) || error.faults[0].path[0] !== 'studies') throw error;
    const [{ text: cause, path }] = error.faults;
    const options = origins.at(path.slice(2));
    refuse(options.length > 0 ? usageTexts.inOption({ option: options.join(' '), cause }) : cause);
  }
}
