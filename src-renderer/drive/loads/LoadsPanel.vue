<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { joined } from '../../../shared/basics/i18n/text.ts';
import { inputTexts } from '../../../shared/basics/i18n/texts/content.ts';
import { loadTexts } from '../../../shared/basics/i18n/texts/loads.ts';
import { setAt } from '../../../shared/edit/values.ts';
import type { LoadEntry } from '../../../shared/project/schema/loads.ts';
import { partLabel } from '../../../shared/project/wording.ts';
import SelectField from '../../common/fields/SelectField.vue';
import IconButton from '../../common/IconButton.vue';
import MenuButton from '../../common/MenuButton.vue';
import { freeName } from '../../edit/naming.ts';
import { newLoad } from '../../edit/new-load.ts';
import { remove } from '../../edit/remove.ts';
import { useDocument } from '../../stores/document.ts';
import { loadEditorTexts as words } from '../../texts/drive-tab.ts';
import LoadEditor from './LoadEditor.vue';

/** The load that is being edited. */
const id = defineModel<string>();
const document = useDocument();

const choices = computed(() =>
  Object.entries(document.project.linkage?.loads ?? {}).map(([value, { type, label }]) => ({
    value,
    label: joined([partLabel(label, value), loadTexts.types[type]], ' — '),
  })),
);

function add(type: LoadEntry['type']): void {
  const name = freeName(
    choices.value.map(({ value }) => value),
    type.replace('torsion-', ''),
  );
  if (document.edit((project) => setAt(project, ['linkage', 'loads', name], newLoad(project, type)))) id.value = name;
}

const types = Object.keys(loadTexts.types) as LoadEntry['type'][];
const menu = [types.map((type) => ({ label: loadTexts.types[type], run: () => add(type) }))];
const drop = (name: string): boolean => document.edit((project) => remove(project, { kind: 'load', name }));
</script>

<template>
  <div class="chooser row">
    <SelectField v-if="id !== undefined" v-model="id" class="spacer" bare :label="inputTexts.load" :choices="choices" />
    <MenuButton :label="words.add" :icon="Plus" :icon-only="id !== undefined" :menu="menu" />
    <IconButton v-if="id !== undefined" :icon="Trash2" :label="words.remove" @click="drop(id)" />
  </div>
  <LoadEditor v-if="id !== undefined" :id="id" :key="id" plot-elsewhere />
</template>

<style scoped>
.chooser {
  gap: 2px;
  padding-bottom: 8px;
  border-bottom: 1px solid var(--line);
}
</style>
