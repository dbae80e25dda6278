import type { Command } from 'commander';
import { InputError, refuse } from '../../../shared/basics/fault.ts';
import { extensionOf, PROJECT_EXTENSION } from '../../../shared/basics/file-names.ts';
import { evaluate } from '../../../shared/basics/expression/evaluate.ts';
import { foundTexts } from '../../../shared/basics/i18n/texts/generation.ts';
import { studyTexts } from '../../../shared/basics/i18n/texts/studies.ts';
import { LIMITS } from '../../../shared/basics/limits.ts';
import { SI, type Quantity } from '../../../shared/basics/units/quantities.ts';
import { readTyped } from '../../../shared/basics/units/typed.ts';
import { patchText } from '../../../shared/edit/patch-text.ts';
import { galleryWarning } from '../../../shared/presentation/content/studies/gallery.ts';
import { listsOfRows, POSE_COLUMNS, TARGET_COLUMNS } from '../../../shared/project/tables/targets.ts';
import {
  GALLERY_SIZE,
  MECHANISM_KINDS,
  SYNTHESIS_DEFAULTS,
  type MechanismKindId,
  type SynthesisGallery,
  type SynthesisLimits,
  type SynthesisProgress,
} from '../../../shared/results/synthesis.ts';
import { saveFile } from '../../services/files.ts';
import { GALLERY_PRINTERS } from '../../services/study/print-gallery.ts';
import { synthesise } from '../../services/study/synthesise.ts';
import { cliTexts, usageTexts } from '../../texts/cli.ts';
import { studyOptionTexts } from '../../texts/study-cli.ts';
import { searchCommandTexts, searchOptionTexts as texts, searchTitles } from '../../texts/synthesis-cli.ts';
import { inOption } from '../assignments.ts';
import { EXIT, type Cli } from '../context.ts';
import { choiceOption, choicesOption, wholeOption } from '../options.ts';
import { readTableFile, sheetOption } from '../table-file.ts';
import { seedOption } from './options.ts';
import { runWithProgress } from './progress.ts';
import { Origins, splitColons } from './typed.ts';

type Goal = keyof typeof searchTitles;

interface Options extends Partial<
  Record<'sheet' | 'region' | 'maxSize' | 'maxLinkRatio' | 'minTransmissionAngle' | 'out', string>
> {
  target: string;
  open?: boolean;
  kind?: MechanismKindId[];
  fullTurn?: boolean;
  seed?: number;
  design?: number;
  threads?: number;
  progress?: boolean;
  format: keyof typeof GALLERY_PRINTERS;
}

const REGION = 'LEFT:BOTTOM:RIGHT:TOP';

const amount = (typed: string, quantity: Quantity): number =>
  evaluate(readTyped(typed, quantity, SI, new Map()), new Map());

function limitsOf(options: Options, origins: Origins): SynthesisLimits {
  const read = <T>(
    key: keyof SynthesisLimits,
    flag: string,
    typed: string | undefined,
    parse: (typed: string) => T,
  ): T | undefined =>
    typed === undefined ? undefined : origins.read(['limits', key], `${flag} ${typed}`, () => parse(typed));
  return {
    region: read('region', '--region', options.region, (typed) => {
      const [left, bottom, right, top] = splitColons(typed, REGION).map((part) => amount(part, 'length'));
      return { left, bottom, right, top };
    }),
    size: read('size', '--max-size', options.maxSize, (typed) => amount(typed, 'length')),
    linkRatio: read('linkRatio', '--max-link-ratio', options.maxLinkRatio, (typed) => amount(typed, 'number')),
    transmissionAngle: read('transmissionAngle', '--min-transmission-angle', options.minTransmissionAngle, (typed) =>
      amount(typed, 'angle'),
    ),
    fullTurn: options.fullTurn,
  };
}

/** A fault in the request names the option that it came from. */
async function search(cli: Cli, goal: Goal, options: Options): Promise<SynthesisGallery> {
  const { target: path, sheet, open, kind: kinds, seed, threads } = options;
  const origins = new Origins();
  const limits = limitsOf(options, origins);
  const rows = await readTableFile(
    cli,
    { path, option: '--target', sheet },
    goal === 'path' ? TARGET_COLUMNS.path : POSE_COLUMNS,
  );
  const request = { ...inOption(`--target ${path}`, () => listsOfRows(rows)), open, kinds, limits, seed };
  const describe = ({ fraction, designs }: SynthesisProgress) =>
    foundTexts.progress({ percent: Math.floor(100 * fraction), count: designs.length });
  try {
    return await runWithProgress(cli, describe, options.progress ?? false, (watch) =>
      synthesise(request, { ...watch, threads }),
    );
  } catch (error) {
    if (!(error instanceof InputError) || error.faults[0].path.length === 0) throw error;
    const [{ text: cause, path: key }] = error.faults;
    return refuse(usageTexts.inOption({ option: origins.at(key)[0] ?? `--target ${path}`, cause }));
  }
}

async function run(cli: Cli, goal: Goal, options: Options): Promise<void> {
  const { out, design: number = 1 } = options;
  if (out !== undefined && extensionOf(out) !== PROJECT_EXTENSION)
    refuse(usageTexts.extension({ formats: `.${PROJECT_EXTENSION}` }));
  const gallery = await search(cli, goal, options);
  const { designs, stopped } = gallery;
  cli.streams.out(GALLERY_PRINTERS[options.format](gallery, searchTitles[goal], { language: cli.language, units: SI }));
  const warning = stopped ? studyTexts.stoppedNote : galleryWarning(gallery);
  if (warning) cli.tell(warning);
  if (stopped || designs.length === 0) cli.exitCode = stopped ? EXIT.cancelled : EXIT.cannotWork;
  if (out === undefined || designs.length === 0) return;
  const chosen = inOption(
    `--design ${number}`,
    () => designs[number - 1] ?? refuse(texts.noSuchDesign({ count: designs.length })),
  );
  await saveFile(out, patchText('', chosen.project));
}

/** Adds `synthesise path` and `synthesise poses`. */
export function addSearches(parent: Command, cli: Cli): void {
  for (const goal of ['path', 'poses'] as const) {
    const command = parent
      .command(goal)
      .description(cli.say(searchCommandTexts[goal]))
      .requiredOption('--target <file>', cli.say(texts.target[goal]))
      .addOption(sheetOption(cli));
    if (goal === 'path') command.option('--open', cli.say(texts.open));
    command
      .addOption(choicesOption('--kind <kind>', cli.say(texts.kind[goal]), MECHANISM_KINDS))
      .option(`--region <${REGION}>`, cli.say(texts.region))
      .option('--max-size <length>', cli.say(texts.size))
      .option('--max-link-ratio <ratio>', cli.say(texts.linkRatio({ value: SYNTHESIS_DEFAULTS.linkRatio })))
      .option(
        '--min-transmission-angle <angle>',
        cli.say(texts.transmissionAngle({ value: SYNTHESIS_DEFAULTS.transmissionAngle })),
      )
      .option('--full-turn', cli.say(texts.fullTurn))
      .addOption(seedOption(cli))
      .addOption(
        choiceOption('--format <format>', cli.say(cliTexts.format), Object.keys(GALLERY_PRINTERS)).default('text'),
      )
      .option('--out <file>', cli.say(texts.out))
      .addOption(wholeOption('--design <N>', cli.say(texts.design), 1, GALLERY_SIZE))
      .addOption(wholeOption('--threads <N>', cli.say(studyOptionTexts.threads), 1, LIMITS.threads))
      .option('--progress', cli.say(studyOptionTexts.progress))
      .action((options: Options) => run(cli, goal, options));
  }
}
