<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { joined, type Text } from '../../shared/basics/i18n/text.ts';
import { own } from '../../shared/basics/names.ts';
import type { FormOf } from '../../shared/project/form.ts';
import { described } from '../../shared/project/parameters.ts';
import { describeParameter } from '../../shared/results/measure/describe.ts';
import IconButton from '../common/IconButton.vue';
import MenuButton from '../common/MenuButton.vue';
import { blankOf } from '../edit/blank.ts';
import { namesOf } from '../edit/mentions.ts';
import { checkName, freeName, renameKey } from '../edit/naming.ts';
import { useDocument } from '../stores/document.ts';
import { panelTexts } from '../texts/editor.ts';
import { useForm } from './context.ts';
import type { Field } from './field.ts';
import FieldGroup from './FieldGroup.vue';
import FormField from './FormField.vue';
import NameField from './NameField.vue';

/** As many entries as the user wants: a list, or a record under names. */
const { field } = defineProps<{ field: Field<FormOf<'list' | 'named'>> }>();
const [document, { set, change }] = [useDocument(), useForm()];

const inner = computed(() => (field.form.kind === 'list' ? field.form.item : field.form.entry));
/** The entries are other values for the project's parameters. */
const overrides = computed(() => field.form.refers === 'parameter' && inner.value.kind === 'real');
const keys = computed(() => Object.keys(field.value ?? {}));
const itemLabel = (number: number): Text =>
  inner.value.kind === 'section' ? panelTexts.item({ number }) : joined([field.label, number], ' ');
const entries = computed(() =>
  keys.value.map((key, i) =>
    field.form.kind === 'list'
      ? { path: [...field.path, i], label: itemLabel(i + 1) }
      : { path: [...field.path, key], label: overrides.value ? describeParameter(document.project, key).label : key },
  ),
);
const mayRemove = computed(() => field.form.kind === 'named' || keys.value.length > field.form.least);
const freelyNamed = computed(() => field.form.kind === 'named' && !field.form.refers);

/** Another value for a parameter starts as its current one. */
function firstValue(key: string): unknown {
  const parameter = overrides.value ? own(document.project.parameters, key) : undefined;
  return parameter === undefined ? blankOf(inner.value, document.project) : described(parameter).value;
}

const addAt = (key: string): boolean => set([...field.path, key], firstValue(key));

function add(): void {
  const { form, value = [] } = field;
  if (form.kind === 'named') return void addAt(freeName(keys.value, form.defines ?? 'name'));
  const items = value as unknown[];
  const more = Array<unknown>(Math.max(1, form.least - items.length));
  field.write([...items, ...more.fill(items.at(-1) ?? blankOf(inner.value, document.project))]);
}

/** Where the keys are the names of other things, those that have no entry yet. */
const offers = computed(() =>
  (field.form.refers ? namesOf(document.project, field.form.refers) : [])
    .filter((name) => !keys.value.includes(name))
    .map((name) => ({ label: name, run: () => addAt(name) })),
);

function rename(from: string, to: string): void {
  checkName(to, keys.value);
  change((project) => renameKey(project, [...field.path, from], to));
}
</script>

<template>
  <FieldGroup
    :label="field.label"
    :add="field.form.refers ? undefined : add"
    :remove="field.optional && field.value !== undefined ? () => field.write(undefined) : undefined"
  >
    <template #actions>
      <MenuButton
        v-if="offers.length > 0"
        icon-only
        :icon="Plus"
        :label="panelTexts.addTo({ field: field.label })"
        :menu="[offers]"
      />
    </template>
    <div v-for="(entry, i) in entries" :key="keys[i]" class="entry">
      <div class="stack">
        <NameField v-if="freelyNamed" :name="keys[i]" :rename="(to) => rename(keys[i], to)" />
        <FormField v-bind="entry" />
      </div>
      <IconButton
        v-if="mayRemove"
        :icon="X"
        :label="panelTexts.removeField({ field: entry.label })"
        @click="set(entry.path, undefined)"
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
