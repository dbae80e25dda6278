<script setup lang="ts">
import { Variable } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import type { Filler } from '../../../shared/basics/i18n/text.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import IconButton from '../../common/IconButton.vue';
import { useDocument } from '../../stores/document.ts';
import { panelTexts } from '../../texts/editor.ts';
import ParameterDialog from './ParameterDialog.vue';

/** Stands beside a number of the project, and makes a parameter of it. */
const { value } = defineProps<{ path: Path; value?: Real; label: Filler; quantity: Quantity }>();
const document = useDocument();

const named = computed(() => typeof value === 'string' && document.scope.has(value.trim()));
const naming = ref(false);
</script>

<template>
  <span class="holder">
    <IconButton
      :icon="Variable"
      :label="panelTexts.makeParameterOf({ field: label })"
      :disabled="named || value === undefined"
      @click="naming = true"
    />
    <ParameterDialog v-if="naming" :path="path" :value="value" :quantity="quantity" @close="naming = false" />
  </span>
</template>

<style scoped>
.holder {
  display: flex;
}

.button.icon {
  width: 20px;
}

.button.icon:disabled {
  visibility: hidden;
}
</style>
