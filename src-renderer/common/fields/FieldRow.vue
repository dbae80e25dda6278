<script setup lang="ts">
import { useId } from 'vue';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import { t } from '../../stores/settings.ts';

/**
 * A control with its label at the left, and a note or an error below. `bare` keeps the label for screen readers only,
 * as in a table's cell. An ancestor may set `--field-width`.
 */
const { label, error, note } = defineProps<{
  label: Filler;
  /** A short name that follows the label, such as a parameter's. */
  tag?: string;
  error?: Filler;
  note?: Filler;
  bare?: boolean;
}>();
const id = useId();
const remarkId = useId();
</script>

<template>
  <div class="field" :class="{ bare }">
    <label :for="id" :class="{ unseen: bare }">
      {{ t(label) }} <span v-if="tag" class="tag muted small">{{ tag }}</span>
    </label>
    <div class="control row">
      <slot :control="{ id, 'aria-invalid': !!error, 'aria-describedby': error || note ? remarkId : undefined }" />
    </div>
    <p v-if="error" :id="remarkId" class="remark error small" role="alert">{{ t(error) }}</p>
    <p v-else-if="note" :id="remarkId" class="remark note muted small numeric">{{ t(note) }}</p>
  </div>
</template>

<style scoped>
.field {
  position: relative;
  display: grid;
  grid-template-columns: minmax(0, 1fr) var(--field-width, 112px);
  align-items: center;
  gap: 2px 8px;
  min-width: 0;
}

.bare {
  grid-template-columns: minmax(0, 1fr);
}

label {
  line-height: 1.2;
  overflow-wrap: anywhere;
}

.tag {
  font-style: italic;
}

.control {
  gap: 2px;
}

.remark {
  grid-column: 1 / -1;
  overflow-wrap: anywhere;
}

.note {
  text-align: right;
}

.error {
  color: var(--danger);
}
</style>
