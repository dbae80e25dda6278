import { gearTexts } from '../../../basics/i18n/texts/gears.ts';
import type { GearAnalysis } from '../../../results/gears.ts';
import type { Block } from '../blocks.ts';
import type { Topic } from '../topic.ts';
import { meshFacts, regionChart, slidingChart, wheelFacts } from './pair.ts';
import { choiceBlocks, conditionFacts, planetaryFacts, speedTables } from './planetary.ts';
import { rackFacts } from './rack.ts';
import { trainBlocks } from './train.ts';

/** Every number of one pair, planetary stage, rack or train. */
export function gearBlocks(gear: GearAnalysis, all: readonly GearAnalysis[]): Block[] {
  if (gear.type === 'train') return trainBlocks(gear, all);
  if (gear.type === 'rack') return [...rackFacts(gear), slidingChart(gear)];
  if (gear.type === 'pair') return [meshFacts(gear), ...wheelFacts(gear), slidingChart(gear), regionChart(gear)];
  return [planetaryFacts(gear), conditionFacts(gear), ...speedTables(gear), ...choiceBlocks(gear)];
}

export const gearsTopic: Topic = {
  id: 'gears',
  title: gearTexts.gears,
  series: [],
  blocks: ({ gears }) => gears.flatMap((gear) => gearBlocks(gear, gears)),
};
