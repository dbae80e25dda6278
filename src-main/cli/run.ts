import { parseArgs } from 'node:util';
import { Command, CommanderError } from 'commander';
import { InputError } from '../../shared/basics/fault.ts';
import { languageOf, LANGUAGES, type Language } from '../../shared/basics/i18n/text.ts';
import { callTexts } from '../../shared/basics/i18n/texts/hosts.ts';
import { messageOf } from '../services/dispatch.ts';
import { activeGuard, InputGuard } from '../services/input-guard.ts';
import { VERSION } from '../services/package.ts';
import { cliTexts } from '../texts/cli.ts';
import { COMMANDS } from './commands/index.ts';
import { Cli, EXIT, type Streams } from './context.ts';
import { choiceOption } from './options.ts';
import { inUkrainian } from './ukrainian.ts';

const NAME = 'linkwright';

/** It is needed before the arguments are parsed, for the help and for faults in them. */
function languageIn(args: string[], locale: string): Language {
  const { lang } = parseArgs({ args, options: { lang: { type: 'string' } }, strict: false }).values;
  return languageOf(typeof lang === 'string' ? lang : locale);
}

/** The options that name a file to save. */
const OUTPUT_OPTIONS = ['out', 'balance'];

/** Saving is guarded in any case. With the outputs known beforehand, a clash is refused on reading, before any long work. */
async function declareOutputs(command: Command): Promise<void> {
  for (const option of OUTPUT_OPTIONS) {
    const path: unknown = command.getOptionValue(option);
    if (typeof path === 'string') await activeGuard.getStore()?.addOutput(path);
  }
}

function buildProgram(cli: Cli): Command {
  const translated = (text: string): string => (cli.language === 'uk' ? inUkrainian(text) : text);
  const program = new Command(NAME)
    .description(cli.say(cliTexts.about))
    .addOption(choiceOption('--lang <language>', cli.say(cliTexts.language), LANGUAGES))
    .version(VERSION, '-V, --version', cli.say(cliTexts.version))
    .helpOption('-h, --help', cli.say(cliTexts.help))
    .helpCommand('help [command]', cli.say(cliTexts.help))
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => cli.streams.out(translated(text)),
      writeErr: (text) => cli.streams.err(translated(text)),
      outputError: (text, write) => write(text.replace(/^error/, NAME)),
    })
    .hook('preAction', (_, command) => declareOutputs(command))
    .exitOverride();
  for (const add of COMMANDS) add(program, cli);
  return program;
}

/** Runs one command line, and answers its exit code. */
export async function runCommandLine(args: string[], streams: Streams, locale: string): Promise<number> {
  const cli = new Cli(streams, languageIn(args, locale));
  try {
    await activeGuard.run(new InputGuard(), () => buildProgram(cli).parseAsync(args, { from: 'user' }));
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.solved : EXIT.refused;
    if (!(error instanceof InputError)) {
      cli.tell(callTexts.defect({ reason: messageOf(error) }));
      if (process.env.LINKWRIGHT_DEBUG) streams.err(`${(error as Error).stack}\n`);
      return EXIT.defect;
    }
    cli.refuse(NAME, error.faults);
  }
  return cli.exitCode;
}
