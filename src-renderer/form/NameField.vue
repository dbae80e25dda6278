<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import { attempt } from '../../shared/basics/fault.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import TextField from '../common/fields/TextField.vue';
import { panelTexts } from '../texts/editor.ts';

/** `rename` may throw an `InputError`, which is then shown under the name that was typed. */
const { name, rename } = defineProps<{ name: string; rename: (to: string) => void }>();
const refused = shallowRef<{ typed: string; cause: Text }>();

function submit(typed: string): void {
  const outcome = attempt(() => typed.trim() === name || rename(typed.trim()));
  refused.value = outcome.ok ? undefined : { typed, cause: outcome.faults[0].text };
}

watch(
  () => name,
  () => (refused.value = undefined),
);
</script>

<template>
  <TextField
    :label="panelTexts.name"
    :model-value="refused?.typed ?? name"
    :error="refused?.cause"
    @update:model-value="submit"
  />
</template>
