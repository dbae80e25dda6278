import { refuse } from '../../../shared/basics/fault.ts';
import { errorCode, readBytes } from '../../services/files.ts';
import { activeGuard } from '../../services/input-guard.ts';
import { cliTexts, usageTexts } from '../../texts/cli.ts';
import type { AddCommand, Cli } from '../context.ts';
import { wholeOption } from '../options.ts';

const waitForStop = (): Promise<unknown> =>
  new Promise((resolve) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.once(signal, resolve)));

async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  // If no browser starts, the user can open the printed address.
  const browser = await open(address).catch(() => undefined);
  browser?.on('error', () => {});
}

async function serve(cli: Cli, file: string | undefined, options: { port?: number; open: boolean }): Promise<void> {
  const { port = 0, open } = options;
  // A mistyped name is best reported where it was typed.
  if (file !== undefined) await readBytes(file);
  const { startBrowserHost } = await import('../../browser/server.ts');
  const host = await startBrowserHost({ port, file }).catch((error: unknown) => {
    if (['EADDRINUSE', 'EACCES'].includes(errorCode(error))) refuse(usageTexts.portTaken({ port }));
    throw error;
  });
  const ended = waitForStop();
  cli.streams.out(`${host.address}\n`);
  cli.tell(cliTexts.stop);
  if (open) void openBrowser(host.address);
  await ended;
  await host.close();
}

export const addApp: AddCommand = (program, cli) => {
  program
    .command('app')
    .description(cli.say(cliTexts.app))
    .argument('[file]', cli.say(cliTexts.file))
    .addOption(wholeOption('--port <N>', cli.say(cliTexts.port), 0, 65535))
    .option('--no-open', cli.say(cliTexts.noOpen))
    // The window saves its own settings and recent files, which it also reads.
    .action((file, options) => activeGuard.exit(() => serve(cli, file, options)));
};
