<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { joined, type Text } from '../../../shared/basics/i18n/text.ts';
import type { FormOf } from '../../../shared/project/form.ts';
import { parameterQuantities } from '../../../shared/project/parameter-quantities.ts';
import IconButton from '../../common/IconButton.vue';
import MenuButton from '../../common/MenuButton.vue';
import { blankOf } from '../../edit/blank.ts';
import { namesOf } from '../../edit/mentions.ts';
import { checkName, freeName, renameKey } from '../../edit/naming.ts';
import { useDocument } from '../../stores/document.ts';
import { panelTexts } from '../../texts/editor.ts';
import { useEditor } from '../store.ts';
import type { FieldProps } from './field.ts';
import FieldGroup from './FieldGroup.vue';
import FormField from './FormField.vue';
import NameField from './NameField.vue';

/** As many entries as the user wants: a list, or a record under names. */
const { path, form, value, label, quantity } = defineProps<FieldProps<FormOf<'list' | 'named'>>>();
const [document, editor] = [useDocument(), useEditor()];

const inner = computed(() => (form.kind === 'list' ? form.item : form.entry));
const keys = computed(() => Object.keys(value ?? {}));
const itemLabel = (number: number): Text =>
  inner.value.kind === 'section' ? panelTexts.item({ number }) : joined([label, number], ' ');
const entries = computed(() =>
  Object.entries(value ?? {}).map(([key, entry], i) => ({
    path: [...path, form.kind === 'list' ? i : key],
    label: form.kind === 'named' ? key : itemLabel(i + 1),
    value: entry as unknown,
    quantity: form.refers === 'parameter' ? parameterQuantities(document.project).get(key) : quantity,
  })),
);
const mayRemove = computed(() => form.kind === 'named' || keys.value.length > form.least);
const freelyNamed = computed(() => form.kind === 'named' && !form.refers);

const addAt = (key: string): boolean => editor.set([...path, key], blankOf(inner.value, document.project));

function add(): void {
  if (form.kind === 'named') return void addAt(freeName(keys.value, form.defines ?? 'name'));
  const items = (value ?? []) as unknown[];
  const more = Array<unknown>(Math.max(1, form.least - items.length));
  editor.set(path, [...items, ...more.fill(items.at(-1) ?? blankOf(inner.value, document.project))]);
}

/** Where the keys are the names of other things, those that have no entry yet. */
const offers = computed(() =>
  (form.refers ? namesOf(document.project, form.refers) : [])
    .filter((name) => !keys.value.includes(name))
    .map((name) => ({ label: name, run: () => addAt(name) })),
);

function rename(from: string, to: string): void {
  checkName(to, keys.value);
  editor.change((project) => renameKey(project, [...path, from], to));
}
</script>

<template>
  <FieldGroup
    :label="label"
    :add="form.refers ? undefined : add"
    :remove="form.optional && value !== undefined ? () => editor.set(path, undefined) : undefined"
  >
    <template #actions>
      <MenuButton
        v-if="offers.length > 0"
        icon-only
        :icon="Plus"
        :label="panelTexts.addTo({ field: label })"
        :menu="[offers]"
      />
    </template>
    <div v-for="(entry, i) in entries" :key="keys[i]" class="entry">
      <div class="stack">
        <NameField v-if="freelyNamed" :name="keys[i]" :rename="(to) => rename(keys[i], to)" />
        <FormField v-bind="entry" :form="inner" />
      </div>
      <IconButton
        v-if="mayRemove"
        :icon="X"
        :label="panelTexts.removeField({ field: entry.label })"
        @click="editor.set(entry.path, undefined)"
      />
    </div>
  </FieldGroup>
</template>

<style scoped>
.entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
}

.entry > .button {
  width: 20px;
  height: 24px;
}
</style>
