<script setup lang="ts">
import { computed } from 'vue';
import { own } from '../../../shared/basics/names.ts';
import { formAt } from '../../../shared/project/form.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import { useDocument } from '../../stores/document.ts';
import { kindTexts, panelTexts } from '../../texts/editor.ts';
import FieldGroup from '../form/FieldGroup.vue';
import FormField from '../form/FormField.vue';
import SectionFields from '../form/SectionFields.vue';
import LinkMass from './LinkMass.vue';
import LinkShape from './LinkShape.vue';

const { id } = defineProps<{ id: string }>();
const document = useDocument();

const MASS_KEYS = ['mass', 'centre', 'inertia', 'body'];

const path = computed(() => ['linkage', 'links', id]);
const entry = computed(() => own(document.project.linkage?.links, id));
const section = computed(() => {
  const form = formAt(document.project, path.value);
  return form && entry.value && { path: path.value, form, value: entry.value };
});
const points = computed(() =>
  Object.entries(entry.value?.points ?? {}).flatMap(([name, value]) => {
    const at = [...path.value, 'points', name];
    const form = formAt(document.project, at);
    return form ? [{ path: at, form, value, label: name }] : [];
  }),
);
</script>

<template>
  <template v-if="section">
    <template v-if="id !== FRAME">
      <LinkShape :id="id" />
      <LinkMass :id="id" :entry="section.value" />
    </template>
    <FieldGroup :label="id === FRAME ? kindTexts.point.many : panelTexts.ownAxes">
      <FormField v-for="point in points" :key="point.label" v-bind="point" />
    </FieldGroup>
    <SectionFields v-bind="section" :omit="id === FRAME ? ['points', 'body'] : ['points', ...MASS_KEYS]" />
  </template>
</template>
