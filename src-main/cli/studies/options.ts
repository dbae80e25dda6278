import { Option, type Command } from 'commander';
import { refuse } from '../../../shared/basics/fault.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { SI } from '../../../shared/basics/units/quantities.ts';
import { readTyped } from '../../../shared/basics/units/typed.ts';
import { parameterValues } from '../../../shared/project/model/scope.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { ConstraintEntry, DesignStudy, StudyOf } from '../../../shared/project/schema/studies.ts';
import { describeMeasure } from '../../../shared/results/measure/describe.ts';
import { usageTexts } from '../../texts/cli.ts';
import { studyOptionTexts } from '../../texts/study-cli.ts';
import type { Cli } from '../context.ts';
import { wholeOption } from '../options.ts';
import { projectCommand, type ProjectCommand, type ProjectRun } from '../project-command.ts';
import { addRunOptions, runTyped, type RunOptions } from './run.ts';
import { readVaried, type Origins } from './typed.ts';

/** Takes several values after one flag, and the flag may be repeated. */
export const listOption = (cli: Cli, flag: string, form: string, about: Text): Option =>
  new Option(`${flag} <${form}...>`, cli.say(about));

export const seedOption = (cli: Cli): Option =>
  wholeOption('--seed <N>', cli.say(studyOptionTexts.seed), 0, 2 ** 32 - 1);

interface RecordOptions extends RunOptions {
  measure?: string[];
  curve?: string[];
  path?: string[];
}

/** A command that makes a study of a project from its options, with those that say what to record. */
export function studyCommand<Options>(
  program: Command,
  cli: Cli,
  heading: Omit<ProjectCommand<Options>, 'run'>,
  make: (run: ProjectRun<Options>, origins: Origins) => DesignStudy | Promise<DesignStudy>,
): Command {
  const command = projectCommand<Options & RecordOptions>(program, cli, {
    ...heading,
    run: (run) =>
      runTyped(cli, run, async (origins) => {
        const { measure, curve, path, steps } = run.options;
        return {
          ...(await make(run, origins)),
          ...(measure && { measures: origins.list('measures', '--measure', measure) }),
          ...(curve && { curves: origins.list('curves', '--curve', curve) }),
          ...(path && { paths: origins.list('paths', '--path', path) }),
          ...(steps && { steps }),
        };
      }),
  });
  return addRunOptions(command, cli)
    .addOption(listOption(cli, '--measure', 'MEASURE', studyOptionTexts.measure))
    .addOption(listOption(cli, '--curve', 'SERIES', studyOptionTexts.curve))
    .addOption(listOption(cli, '--path', 'POINT', studyOptionTexts.path));
}

export interface SearchOptions {
  vary: string[];
  subjectTo?: string[];
  keep?: string[];
  singularMargin?: string;
  seed?: number;
  generations?: number;
}

export const addSearchOptions = (command: Command, cli: Cli): Command =>
  command
    .addOption(listOption(cli, '--vary', 'NAME=MIN:MAX', studyOptionTexts.bounds).makeOptionMandatory())
    .addOption(listOption(cli, '--subject-to', 'CONSTRAINT', studyOptionTexts.subjectTo))
    .addOption(listOption(cli, '--keep', 'MEASURE', studyOptionTexts.keep))
    .option('--singular-margin <DEGREES>', cli.say(studyOptionTexts.singularMargin))
    .addOption(seedOption(cli))
    .addOption(wholeOption('--generations <N>', cli.say(studyOptionTexts.generations), 1, LIMITS.studyDesigns));

/** The limit is in the measure's stored unit, unless it names another. */
function readConstraint(project: Project, typed: string): ConstraintEntry {
  const [, left, sign, right] =
    /^([^<>=≤≥]+)(>=?|<=?|==?|≤|≥)([^<>=≤≥]+)$/.exec(typed) ??
    refuse(usageTexts.assignment({ form: 'MEASURE >= VALUE' }));
  const measure = left.trim();
  const { quantity } = describeMeasure(measure, { project });
  const limit = readTyped(right, quantity, SI, parameterValues(project));
  return { measure, ...(/[>≥=]/.test(sign[0]) && { min: limit }), ...(/[<≤=]/.test(sign[0]) && { max: limit }) };
}

export function readSearch(
  { project, options }: ProjectRun<SearchOptions>,
  origins: Origins,
): Pick<StudyOf<'optimise'>, 'vary' | 'constraints' | 'singularMargin' | 'seed' | 'generations'> {
  const { subjectTo = [], keep = [], singularMargin, seed, generations } = options;
  const constraints = [
    ...subjectTo.map((typed, i) =>
      origins.read(['constraints', i], `--subject-to ${typed}`, () => readConstraint(project, typed)),
    ),
    ...keep.map((measure, i) =>
      origins.read(['constraints', subjectTo.length + i], `--keep ${measure}`, () => ({ measure, keep: true })),
    ),
  ];
  return {
    vary: readVaried(project, origins, ['vary', 'NAME=MIN:MAX'], options.vary, ([min, max]) => ({ min, max })),
    ...(constraints.length > 0 && { constraints }),
    ...(singularMargin !== undefined && {
      singularMargin: origins.read(['singularMargin'], `--singular-margin ${singularMargin}`, () =>
        readTyped(singularMargin, 'angle', SI, parameterValues(project)),
      ),
    }),
    ...(seed !== undefined && { seed }),
    ...(generations && { generations }),
  };
}
