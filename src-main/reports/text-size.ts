import { refuse } from '../../shared/basics/fault.ts';
import { fileTexts } from '../../shared/basics/i18n/texts/hosts.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import type { Series } from '../../shared/results/results.ts';

/** Rejects series whose text would exceed the maximum string length. */
export function limitText(series: Series): void {
  const count = Object.values(series).reduce((sum, values) => sum + values.length, 0);
  if (count > LIMITS.textValues) refuse(fileTexts.tooManyValues({ count, limit: LIMITS.textValues }));
}
