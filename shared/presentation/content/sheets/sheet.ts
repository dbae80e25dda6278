import { polygonTexts, schemeTexts } from '../../../basics/i18n/texts/graphical.ts';
import { LIMITS } from '../../../basics/limits.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Block, Facts } from '../blocks.ts';
import type { Positions } from '../graphical/positions.ts';
import { factBlocks } from '../linkage/facts.ts';
import type { Topic } from '../topic.ts';

/** What a sheet holds. A `Topic` serves as one. */
export interface SheetContent extends Pick<Topic, 'series' | 'projectSeries'> {
  /**
   * None if the project has no data for the sheet. `positions` is absent if it has no linkage. The first page `isCramped`
   * if the title block takes much of it.
   */
  blocks: (analysis: Analysis, positions?: Positions, isCramped?: boolean) => readonly Block[];
}

/** Stands in for the polygons of a mechanism that has too many links for them to be read. */
export function tooLargeFacts({ linkage }: Analysis): Facts[] {
  if (!linkage || linkage.links.length <= LIMITS.sheetLinks) return [];
  const value = schemeTexts.tooManyLinks({ limit: LIMITS.sheetLinks });
  return factBlocks('too-large', polygonTexts.polygons, [{ label: schemeTexts.links, value, verdict: 'warning' }]);
}
