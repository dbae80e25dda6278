<script setup lang="ts">
import { X } from '@lucide/vue';
import type { Path } from '../../../shared/basics/fault.ts';
import { joined, type Filler } from '../../../shared/basics/i18n/text.ts';
import IconButton from '../../common/IconButton.vue';
import FormField from '../../form/FormField.vue';
import { t } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import { useStudies } from '../store.ts';

export interface GridRow {
  name: string;
  /** The tip over its name. */
  label?: Filler;
  /** The keys of each cell's value within the study. */
  cells: Path[];
  remove?: () => void;
}

/** A small table of the shown study's values, with a heading over each column and a short name before each row. */
defineProps<{ headings: readonly Filler[]; rows: readonly GridRow[] }>();
const studies = useStudies();
</script>

<template>
  <div v-if="rows.length > 0" class="grid" :style="{ '--columns': headings.length }">
    <template v-if="headings.length > 1">
      <span />
      <span v-for="(heading, c) in headings" :key="c" class="muted small truncated" aria-hidden="true">{{
        t(heading)
      }}</span>
      <span />
    </template>
    <template v-for="{ name, label, cells, remove } in rows" :key="name">
      <span class="name truncated" :title="t(label ?? name)">{{ name }}</span>
      <FormField
        v-for="(cell, c) in cells"
        :key="c"
        :path="studies.pathTo(...cell)"
        :label="joined([name, headings[c]], ': ')"
        bare
      />
      <IconButton v-if="remove" :icon="X" :label="joined([commonTexts.remove, name], ' ')" @click="remove" />
      <span v-else />
    </template>
  </div>
</template>

<style scoped>
.grid {
  display: grid;
  grid-template-columns: fit-content(64px) repeat(var(--columns), minmax(0, 1fr)) auto;
  align-items: start;
  gap: 4px;
}

.name {
  min-width: 14px;
  padding-right: 2px;
  line-height: var(--control-height);
}
</style>
