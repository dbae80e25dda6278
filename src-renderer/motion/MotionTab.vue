<script setup lang="ts">
import { polygonTexts } from '../../shared/basics/i18n/texts/graphical.ts';
import { polygonFigures } from '../../shared/presentation/content/graphical/blocks.ts';
import { MOTION_SERIES } from '../../shared/presentation/content/graphical/instant.ts';
import { motionTopic } from '../../shared/presentation/content/linkage/motion.ts';
import { motionStudyTopic, transferTopic } from '../../shared/presentation/content/linkage/motion-study.ts';
import { atCursor } from '../results/at-cursor.ts';
import ResultsLayout from '../results/ResultsLayout.vue';
import type { ResultView } from '../results/views.ts';
import { resultTexts } from '../texts/mechanism.ts';

const VIEWS: readonly ResultView[] = [
  { ...motionTopic, title: resultTexts.kinematics },
  {
    id: 'polygons',
    title: polygonTexts.polygons,
    series: MOTION_SERIES,
    blocks: atCursor(polygonFigures, polygonTexts.noPolygons),
    figureHeight: 286,
  },
  motionStudyTopic,
  transferTopic,
];
</script>

<template>
  <ResultsLayout tab="motion" :views="VIEWS" />
</template>
