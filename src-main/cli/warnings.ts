import { joined } from '../../shared/basics/i18n/text.ts';
import { summaryTexts } from '../../shared/basics/i18n/texts/content.ts';
import { isFailure, type Results } from '../../shared/results/results.ts';
import type { Cli } from './context.ts';

/** Gives on standard error the warnings of an output that cannot hold them. Failures are left to `Cli.judge`. */
export function tellWarnings(
  cli: Cli,
  file: string,
  { problems, warnings }: Pick<Results, 'problems' | 'warnings'>,
): void {
  for (const { text } of [...problems.filter((problem) => !isFailure(problem)), ...warnings]) {
    cli.tell(joined([file, summaryTexts.warning, text], ': '));
  }
}
