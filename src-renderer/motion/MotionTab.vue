<script setup lang="ts">
import { polygonFigures } from '../../shared/content/graphical/blocks.ts';
import { MOTION_SERIES } from '../../shared/content/graphical/instant.ts';
import { motionStudyTopic, transferTopic } from '../../shared/content/linkage/motion-study.ts';
import { motionTopic } from '../../shared/content/linkage/motion.ts';
import { polygonTexts } from '../../shared/i18n/texts/graphical.ts';
import { resultTexts } from '../../shared/i18n/texts/mechanism.ts';
import { atCursor } from '../results/at-cursor.ts';
import ResultsLayout from '../results/ResultsLayout.vue';
import type { ResultView } from '../results/views.ts';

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
