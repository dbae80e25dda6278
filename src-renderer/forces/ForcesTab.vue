<script setup lang="ts">
import { forceBlocks } from '../../shared/content/graphical/blocks.ts';
import { FORCE_SERIES } from '../../shared/content/graphical/instant.ts';
import { anglesTopic } from '../../shared/content/linkage/angles.ts';
import { forcesTopic } from '../../shared/content/linkage/forces.ts';
import { frictionTopic } from '../../shared/content/linkage/friction.ts';
import { hodographs, hodographsTopic } from '../../shared/content/linkage/hodographs.ts';
import { peakReactionFacts, torqueFacts } from '../../shared/content/linkage/summary.ts';
import { forceTexts, polygonTexts } from '../../shared/i18n/texts/graphical.ts';
import { resultTexts } from '../../shared/i18n/texts/mechanism.ts';
import { atCursor } from '../results/at-cursor.ts';
import ResultsLayout from '../results/ResultsLayout.vue';
import type { ResultView } from '../results/views.ts';
import FrictionCard from './FrictionCard.vue';
import { hodographAxes } from './hodograph-axes.ts';
import HodographCard from './HodographCard.vue';
import LimitsCard from './LimitsCard.vue';

const VIEWS: readonly ResultView[] = [
  {
    ...forcesTopic,
    title: resultTexts.reactions,
    blocks: (analysis) => [...forcesTopic.blocks(analysis), ...peakReactionFacts(analysis), ...torqueFacts(analysis)],
  },
  {
    id: 'polygons',
    title: polygonTexts.polygons,
    series: FORCE_SERIES,
    blocks: atCursor(forceBlocks, forceTexts.noForces),
    figureHeight: 380,
  },
  { ...frictionTopic, cards: FrictionCard },
  { ...anglesTopic, title: resultTexts.angles, cards: LimitsCard },
  {
    ...hodographsTopic,
    cards: HodographCard,
    blocks: (analysis) => [
      ...hodographs(analysis, hodographAxes.value),
      ...hodographsTopic.blocks(analysis).filter(({ type }) => type === 'table'),
    ],
  },
];
</script>

<template>
  <ResultsLayout tab="forces" :views="VIEWS" />
</template>
