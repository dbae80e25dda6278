<script setup lang="ts">
import { computed } from 'vue';
import { headlineFacts } from '../../shared/presentation/content/linkage/summary.ts';
import FactStrip from '../common/blocks/FactStrip.vue';
import { useAnalysis } from '../stores/analysis.ts';

const analysis = useAnalysis();
const headline = computed(() => analysis.result && headlineFacts(analysis.result).at(0));
</script>

<template>
  <FactStrip v-if="headline" :class="{ stale: analysis.stale }" :facts="headline" />
</template>
