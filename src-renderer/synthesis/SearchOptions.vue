<script setup lang="ts">
import { computed } from 'vue';
import { evaluate } from '../../shared/basics/expression/evaluate.ts';
import { boxAround } from '../../shared/basics/geometry.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import { foundTexts, mechanismKindTexts } from '../../shared/basics/i18n/texts/generation.ts';
import type { Real } from '../../shared/project/schema/common.ts';
import { MECHANISM_KINDS, SYNTHESIS_DEFAULTS, type MechanismKindId } from '../../shared/results/synthesis.ts';
import CheckField from '../common/fields/CheckField.vue';
import QuantityField from '../common/fields/QuantityField.vue';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { synthesisTexts as texts } from '../texts/synthesis.ts';
import { sizeOf } from './sketch.ts';
import { DEFAULT_TRAVEL, useSynthesis } from './store.ts';

/** The kinds of mechanism to search, and the limits on them. */
const emit = defineEmits<{ region: [] }>();
const [synthesis, document] = [useSynthesis(), useDocument()];

const LIMITS = [
  {
    key: 'transmissionAngle',
    label: foundTexts.transmissionAngle,
    quantity: 'angle',
    placeholder: SYNTHESIS_DEFAULTS.transmissionAngle,
  },
  { key: 'size', label: texts.maxSize, quantity: 'length', placeholder: texts.noLimit },
  { key: 'linkRatio', label: texts.maxLinkRatio, quantity: 'number', placeholder: SYNTHESIS_DEFAULTS.linkRatio },
] as const;
const TRAVEL = { key: 'travel', label: foundTexts.travel, quantity: 'angle', placeholder: DEFAULT_TRAVEL } as const;

const fields = computed(() => {
  const { closed, angle, travel } = synthesis.sketch;
  return synthesis.timed && !closed && !angle && !travel ? [...LIMITS, TRAVEL] : LIMITS;
});

function setAmount(key: keyof typeof synthesis.amounts, value: Real | undefined): void {
  synthesis.amounts[key] = value === undefined ? undefined : evaluate(value, document.scope);
}

const errorOf = (key: string): Text | undefined =>
  synthesis.isCurrent ? synthesis.faults.find(({ path }) => path.includes(key))?.text : undefined;

function chooseKind(kind: MechanismKindId, chosen: boolean): void {
  const others = synthesis.kinds[synthesis.goal].filter((other) => other !== kind);
  synthesis.kinds[synthesis.goal] = chosen ? [...others, kind] : others;
}

/** A new region lies above the target, as a machine's frame does above its foot or its tool. */
function limitRegion(limited: boolean): void {
  const { left = 0.1, right = 0.2, top = 0.05 } = boxAround(synthesis.sketch.points) ?? {};
  const size = sizeOf(synthesis.sketch.points) || 0.1;
  const above = { left: left - size / 2, right: right + size / 2, bottom: top + size / 4, top: top + 1.5 * size };
  synthesis.region = limited ? above : undefined;
  emit('region');
}
</script>

<template>
  <div class="options">
    <section class="stack" :aria-label="t(texts.kinds)">
      <h3>{{ t(texts.kinds) }}</h3>
      <CheckField
        v-for="kind in MECHANISM_KINDS"
        :key="kind"
        :label="mechanismKindTexts[kind]"
        :model-value="synthesis.kinds[synthesis.goal].includes(kind)"
        @update:model-value="chooseKind(kind, $event)"
      />
    </section>
    <section class="stack" :aria-label="t(texts.limits)">
      <h3>{{ t(texts.limits) }}</h3>
      <QuantityField
        v-for="{ key, ...field } in fields"
        :key="key"
        v-bind="field"
        optional
        :model-value="synthesis.amounts[key]"
        :error="errorOf(key)"
        @update:model-value="setAmount(key, $event)"
      />
      <CheckField
        :label="texts.fullTurn"
        :disabled="synthesis.sketch.closed"
        :model-value="synthesis.fullTurn || synthesis.sketch.closed"
        @update:model-value="synthesis.fullTurn = $event"
      />
      <CheckField
        :label="texts.region"
        :title="t(texts.regionTip)"
        :model-value="synthesis.region !== undefined"
        @update:model-value="limitRegion"
      />
    </section>
  </div>
</template>

<style scoped>
.options {
  --field-width: 84px;
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: start;
  gap: 18px;
}

section {
  gap: 3px;
}
</style>
