import { Option, type Command } from 'commander';
import { refuse } from '../../../shared/basics/fault.ts';
import { studyKinds } from '../../../shared/basics/i18n/texts/studies.ts';
import { synthesisInputs } from '../../../shared/basics/i18n/texts/synthesis.ts';
import { SI, type Quantity } from '../../../shared/basics/units/quantities.ts';
import { readTyped } from '../../../shared/basics/units/typed.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import { FORMAT_VERSION, type Project } from '../../../shared/project/schema/project.ts';
import type { StudyEntry, SynthesisStudy } from '../../../shared/project/schema/studies.ts';
import { SYNTHESIS_AMOUNTS } from '../../../shared/project/studies.ts';
import { studyCommandTexts, studyOptionTexts, studyUsageTexts } from '../../texts/study-cli.ts';
import type { AddCommand, Cli } from '../context.ts';
import { choiceOption } from '../options.ts';
import { listOption } from '../studies/options.ts';
import { addOutputOptions, runTyped, type RunOptions } from '../studies/run.ts';
import { addSearches } from '../studies/synthesis-search.ts';
import { splitColons, type Origins } from '../studies/typed.ts';

type Kind = SynthesisStudy['type'];
type Options = RunOptions & Partial<Record<'position' | 'pin' | 'pivot', string[]>> & Record<string, unknown>;

const BLANK: Project = { format: 'linkwright', version: FORMAT_VERSION, name: 'Linkwright' };

const flagOf = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const amount = (typed: string, quantity: Quantity): Real => readTyped(typed, quantity, SI, new Map());

/** X and Y are lengths, and anything else is an angle. */
const amounts = (typed: string, form: string): Real[] =>
  splitColons(typed, form).map((part, i) => amount(part, /^[XY]$/.test(form.split(':')[i]) ? 'length' : 'angle'));

function rows(origins: Origins, name: string, typed: string[], form: string, count: number): Real[][] {
  if (typed.length !== count) refuse(studyUsageTexts.times({ option: `--${name}`, count }));
  return typed.map((row, i) => origins.read([`${name}s`, i], `--${name} ${row}`, () => amounts(row, form)));
}

function positionKeys({ position = [], pin, pivot, direction }: Options, origins: Origins): object {
  if (!pin === !pivot) refuse(studyUsageTexts.oneOf({ options: '--pin, --pivot' }));
  return {
    positions: rows(origins, 'position', position, 'X:Y:ANGLE', 3).map(([x, y, angle]) => ({ x, y, angle })),
    ...(pin && { pins: rows(origins, 'pin', pin, 'X:Y', 2) }),
    ...(pivot && { pivots: rows(origins, 'pivot', pivot, 'X:Y', 2) }),
    ...(direction !== undefined && { direction }),
  };
}

/** The entry's structure is validated later, with the rest of the project. */
function entryOf(type: Kind, options: Options, origins: Origins): StudyEntry {
  const keyed = (key: string, read: (typed: string) => unknown): [string, unknown][] => {
    const typed = options[key];
    return typeof typed === 'string' ? [[key, origins.read([key], `${flagOf(key)} ${typed}`, () => read(typed))]] : [];
  };
  const values = [
    ...['input', 'output'].flatMap((key) => keyed(key, (typed) => amounts(typed, 'A:B:C'))),
    ...SYNTHESIS_AMOUNTS[type].flatMap(({ key, quantity }) => keyed(key, (typed) => amount(typed, quantity))),
  ];
  return {
    type,
    ...(type === 'three-positions' && positionKeys(options, origins)),
    ...Object.fromEntries(values),
  } as StudyEntry;
}

function addInputs(command: Command, cli: Cli, kind: Kind): void {
  if (kind === 'three-positions') {
    command
      .addOption(listOption(cli, '--position', 'X:Y:ANGLE', studyOptionTexts.position))
      .addOption(listOption(cli, '--pin', 'X:Y', studyOptionTexts.pin))
      .addOption(listOption(cli, '--pivot', 'X:Y', studyOptionTexts.pivot))
      .addOption(
        choiceOption('--direction <sense>', cli.say(synthesisInputs.direction), ['counter-clockwise', 'clockwise']),
      );
  }
  if (kind === 'function-generator') {
    for (const key of ['input', 'output'] as const)
      command.requiredOption(`--${key} <A:B:C>`, cli.say(synthesisInputs[key]));
  }
  for (const { key, label, optional } of SYNTHESIS_AMOUNTS[kind]) {
    command.addOption(new Option(`${flagOf(key)} <value>`, cli.say(label)).makeOptionMandatory(!optional));
  }
}

export const addSynthesise: AddCommand = (program, cli) => {
  const parent = program.command('synthesise').alias('synthesize').description(cli.say(studyCommandTexts.synthesise));
  addSearches(parent, cli);
  const blank = {
    file: '',
    text: patchText('', BLANK),
    project: BLANK,
    display: { language: cli.language, units: SI },
  };
  for (const kind of Object.keys(SYNTHESIS_AMOUNTS) as Kind[]) {
    const command = parent.command(kind).description(cli.say(studyKinds[kind]));
    addInputs(command, cli, kind);
    addOutputOptions(command, cli).action((options: Options) =>
      runTyped(cli, { ...blank, options }, (origins) => entryOf(kind, options, origins)),
    );
  }
};
