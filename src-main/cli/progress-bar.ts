import type { ExportProgress } from '../../shared/api/methods/export.ts';
import type { Cli } from './context.ts';

export const CLEAR_LINE = '\r\x1b[K';

const CELLS = 30;

/** Draws a bar on standard error if that is a terminal, and clears it when the work is done. */
export function showProgress(cli: Cli, { done, total }: ExportProgress): void {
  if (!process.stderr.isTTY) return;
  const bar = '#'.repeat(Math.floor((CELLS * done) / total)).padEnd(CELLS, '-');
  cli.streams.err(done < total ? `${CLEAR_LINE}[${bar}] ${done}/${total}` : CLEAR_LINE);
}

/** Clears the bar, so that a message can take its line. */
export function clearProgress(cli: Cli): void {
  if (process.stderr.isTTY) cli.streams.err(CLEAR_LINE);
}
