import { summaryTexts } from '../../basics/i18n/texts/content.ts';
import { fitsPattern } from '../../basics/names.ts';
import type { Results } from '../../results/results.ts';
import type { Fact } from './blocks.ts';

/** The fact that shows a named result, marked if a problem or a warning puts that result in doubt. */
export function markAffected(
  { problems, warnings }: Pick<Results, 'problems' | 'warnings'>,
  name: string,
  fact: Fact,
): Fact {
  const isAffected = [...problems, ...warnings].some(({ affects }) =>
    affects?.some((pattern) => fitsPattern(name, pattern)),
  );
  if (!isAffected || fact.verdict === 'bad' || (fact.verdict === 'warning' && fact.note)) return fact;
  return { ...fact, verdict: 'warning', note: summaryTexts.affected };
}
