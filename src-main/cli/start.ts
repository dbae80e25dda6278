import { languageOf } from '../../shared/basics/i18n/text.ts';
import { usageTexts } from '../texts/cli.ts';
import { EXIT } from './context.ts';
import { runCommandLine } from './run.ts';

const { env, stdout, stderr } = process;
const locale = env.LC_ALL || env.LC_MESSAGES || env.LANG || Intl.DateTimeFormat().resolvedOptions().locale;

// A reader that has had enough, such as `head`, is no fault. A full disk is.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  stderr.write(`${usageTexts.cannotPrint({ reason: error.message })[languageOf(locale)]}\n`);
  process.exit(EXIT.refused);
});
stderr.on('error', () => {});

// Setting the code, where `process.exit` would not wait, lets a pipe take the whole output.
const streams = { out: stdout.write.bind(stdout), err: stderr.write.bind(stderr) };
void runCommandLine(process.argv.slice(2), streams, locale).then((code) => (process.exitCode = code));
