<script setup lang="ts">
import SplitPane from '../common/SplitPane.vue';
import TransportBar from '../common/TransportBar.vue';
import MechanismView from '../mechanism/MechanismView.vue';
import ResultsPane from './ResultsPane.vue';
import type { ResultView } from './views.ts';

/** The mechanism with its vectors, beside a choice of results. */
defineProps<{ tab: 'motion' | 'forces'; views: readonly ResultView[] }>();
</script>

<template>
  <SplitPane :share="41">
    <template #first>
      <MechanismView :purpose="tab" />
      <TransportBar />
    </template>
    <template #second><ResultsPane :tab="tab" :views="views" /></template>
  </SplitPane>
</template>
