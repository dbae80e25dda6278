<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../shared/basics/fault.ts';
import { branchOf, formAt, tagsOf } from '../../shared/project/form.ts';
import { valueAt } from '../../shared/project/shape.ts';
import { blankOf, converted } from '../edit/blank.ts';
import { useDocument } from '../stores/document.ts';
import { useForm } from './context.ts';
import FormField from './FormField.vue';

/** The fields of one object of the project, in the schema's order. Where it has several types, that choice is first. */
const { path, value, only, omit } = defineProps<{
  path: Path;
  /** Shown in place of the object at the path. */
  value?: object;
  only?: readonly string[];
  omit?: readonly string[];
}>();
const [document, { set }] = [useDocument(), useForm()];

const form = computed(() => formAt(document.project, path));
const entry = computed(() => value ?? valueAt(document.project, path));
const tag = computed(() => (form.value?.kind === 'either' ? form.value.tag : undefined));
const type = computed(() => tag.value && valueAt(entry.value, [tag.value]));
const wanted = (key: string): boolean => !omit?.includes(key) && (only?.includes(key) ?? true);

const keys = computed(() => {
  const taken = form.value && branchOf(form.value, entry.value);
  return Object.keys(taken?.kind === 'section' ? taken.fields : {}).filter((key) => key !== tag.value && wanted(key));
});

function retype(chosen: string): void {
  const [from, key, { project }] = [form.value, tag.value, document];
  if (from?.kind !== 'either' || !key) return;
  const to = from.branches.find((branch) => tagsOf(branch, key).includes(chosen)) ?? from;
  set(path, { ...(converted(entry.value ?? blankOf(from, project), from, to, project) as object), [key]: chosen });
}
</script>

<template>
  <FormField v-if="tag && wanted(tag)" :path="[...path, tag]" :write="retype" required />
  <FormField v-for="key in keys" :key="`${type} ${key}`" :path="[...path, key]" :value="valueAt(value, [key])" />
</template>
