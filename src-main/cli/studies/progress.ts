import type { Text } from '../../../shared/basics/i18n/text.ts';
import type { Cli } from '../context.ts';
import { untilInterrupted } from '../interrupt.ts';
import { CLEAR_LINE, clearProgress } from '../progress-bar.ts';

/** Runs long work with a progress line on standard error. Ctrl+C asks it to stop, and a second one ends the program. */
export async function runWithProgress<T, Progress>(
  cli: Cli,
  describe: (progress: Progress) => Text,
  always: boolean,
  work: (watch: { signal: AbortSignal; onProgress: (progress: Progress) => void }) => Promise<T>,
): Promise<T> {
  const { isTTY, columns } = process.stderr;
  const onProgress = (progress: Progress): void => {
    const line = cli.say(describe(progress));
    if (isTTY) cli.streams.err(CLEAR_LINE + line.slice(0, (columns || 80) - 1));
    else if (always) cli.streams.err(`${line}\n`);
  };
  try {
    return await untilInterrupted((signal) => work({ signal, onProgress }));
  } finally {
    clearProgress(cli);
  }
}
