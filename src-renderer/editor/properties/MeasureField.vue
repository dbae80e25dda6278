<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { evaluate } from '../../../shared/basics/expression/evaluate.ts';
import { attempt } from '../../../shared/basics/fault.ts';
import type { Filler, Text } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { rounded, type Draft } from '../../../shared/edit/draft.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import QuantityField from '../../common/fields/QuantityField.vue';
import type { Reshaped } from '../../edit/reshape.ts';
import { useDocument } from '../../stores/document.ts';
import { obstacleOf } from '../canvas/obstacle.ts';
import { useEditor } from '../store.ts';

/** A size that is measured on the drawing and stored nowhere. Typing it reshapes the mechanism. */
const { value, quantity, apply } = defineProps<{
  label: Filler;
  quantity: Extract<Quantity, 'length' | 'angle'>;
  value: number;
  apply: (draft: Draft, value: number) => Reshaped;
}>();
const [document, editor] = [useDocument(), useEditor()];

const measured = computed(() => rounded(value, quantity === 'angle' ? 100 : (editor.draft?.linkage.size ?? 1), 6));
const obstacle = shallowRef<Text>();
watch(
  () => document.text,
  () => (obstacle.value = undefined),
  { flush: 'sync' },
);

function change(real: Real | undefined, gesture: string): void {
  const { draft } = editor;
  if (!draft || real === undefined) return;
  const outcome = attempt(() => apply(draft, evaluate(real, document.scope)));
  if (outcome.ok && !outcome.value.stopped) document.edit(() => outcome.value.draft.project, gesture);
  obstacle.value = outcome.ok ? obstacleOf(outcome.value) : outcome.faults[0].text;
}
</script>

<template>
  <QuantityField
    :label="label"
    :quantity="quantity"
    :model-value="measured"
    :error="obstacle"
    @update:model-value="change"
  >
    <span class="gap" />
  </QuantityField>
</template>

<style scoped>
.gap {
  width: 20px;
}
</style>
