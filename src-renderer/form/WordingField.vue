<script setup lang="ts">
import { Languages } from '@lucide/vue';
import { computed, ref } from 'vue';
import { COMMANDS } from '../../shared/api/commands.ts';
import { joined, LANGUAGES, type Language } from '../../shared/basics/i18n/text.ts';
import type { Wording } from '../../shared/project/schema/common.ts';
import FieldRow from '../common/fields/FieldRow.vue';
import IconButton from '../common/IconButton.vue';
import { panelTexts } from '../texts/editor.ts';
import type { Field } from './field.ts';

/** The user's own words: the same for every reader, or one for each language. */
const { field } = defineProps<{ field: Field }>();

const wording = computed(() => field.value as Wording | undefined);
const byLanguage = ref(false);
const inLanguage = (language: Language): string =>
  (typeof wording.value === 'object' ? wording.value[language] : wording.value) ?? '';

const fields = computed(() =>
  byLanguage.value || typeof wording.value === 'object'
    ? LANGUAGES.map((language) => ({
        language,
        name: joined([field.label, COMMANDS[`language.${language}`].label], ', '),
      }))
    : [{ language: undefined, name: field.label }],
);

function write(language: Language | undefined, event: Event): void {
  const words = (event.target as HTMLTextAreaElement).value.trim();
  if (!language) return void field.write(words || undefined);
  const all = LANGUAGES.map((one) => [one, one === language ? words : inLanguage(one)]).filter(([, some]) => some);
  field.write(all.length > 0 ? Object.fromEntries(all) : undefined);
}
</script>

<template>
  <FieldRow v-for="{ language, name } in fields" :key="language" v-slot="{ control }" class="wording" :label="name">
    <textarea
      v-bind="control"
      class="input"
      rows="1"
      :lang="language"
      :value="inLanguage(language ?? 'en')"
      @change="write(language, $event)"
      @keydown.enter.prevent="write(language, $event)"
    />
    <IconButton
      v-if="!language"
      :icon="Languages"
      :label="panelTexts.byLanguage({ field: field.label })"
      @click="byLanguage = true"
    />
  </FieldRow>
</template>

<style scoped>
.field.wording {
  grid-template-columns: minmax(0, 1fr);
}

textarea.input {
  padding-block: 3px;
  field-sizing: content;
  resize: none;
}

.button.icon {
  width: 20px;
}
</style>
