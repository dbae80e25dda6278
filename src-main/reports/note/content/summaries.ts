import type { Facts } from '../../../../shared/presentation/content/blocks.ts';
import type { SheetScales } from '../../sheets/scales.ts';

/** A note that accompanies the sheets does not repeat their tables of results, unless one holds a warning. */
export const unlessOnSheet = (blocks: readonly Facts[], scales?: SheetScales): Facts[] =>
  blocks.filter(({ facts }) => !scales || facts.some(({ verdict }) => verdict === 'warning' || verdict === 'bad'));
