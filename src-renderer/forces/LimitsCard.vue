<script setup lang="ts">
import FormField from '../form/FormField.vue';
import { t } from '../stores/settings.ts';
import { forceTexts } from '../texts/mechanism.ts';

const LIMITS = { pressureAngle: forceTexts.pressureLimit, transmissionAngle: forceTexts.transmissionLimit };
</script>

<template>
  <section class="card" :aria-label="t(forceTexts.limits)">
    <header class="card-header">
      <h3>{{ t(forceTexts.limits) }}</h3>
    </header>
    <div class="card-body stack">
      <FormField
        v-for="(label, key) in LIMITS"
        :key="key"
        :path="['linkage', 'limits', key]"
        :label="label"
        :placeholder="forceTexts.noLimit"
      />
    </div>
  </section>
</template>
