<script setup lang="ts">
import { computed } from 'vue';
import { bodyTexts, dimensionNames, materialNames, shapeNames } from '../../../shared/basics/i18n/texts/bodies.ts';
import { assumptionOf } from '../../../shared/presentation/content/linkage/bodies.ts';
import { MATERIALS } from '../../../shared/project/data/materials.ts';
import { BODY_DIMENSIONS, type BodyShape } from '../../../shared/project/model/body.ts';
import type { LinkEntry } from '../../../shared/project/schema/linkage.ts';
import type { Choice } from '../../common/choice.ts';
import SelectField from '../../common/fields/SelectField.vue';
import { massPropertiesOf, massSourceOf, setMassSource, setShape, type MassSource } from '../../edit/mass.ts';
import FormField from '../../form/FormField.vue';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { fieldTexts } from '../../texts/fields.ts';
import { useEditor } from '../store.ts';

/** A link's mass, centre and inertia, and the body from which they may follow. */
const { id, entry } = defineProps<{ id: string; entry: LinkEntry }>();
const [document, editor] = [useDocument(), useEditor()];

const SOURCES: Choice<MassSource>[] = [
  { value: 'mass', label: bodyTexts.totalMass },
  ...MATERIALS.map((value) => ({ value, label: materialNames[value] })),
  { value: 'density', label: bodyTexts.otherMaterial },
];

const pathTo = (...keys: string[]): string[] => ['linkage', 'links', id, ...keys];

const reshape = (shape?: BodyShape): boolean => editor.change((project) => setShape(project, id, shape));
const link = computed(() => editor.draft?.linkage.links.find((one) => one.id === id));
const assumption = computed(() => link.value && assumptionOf(link.value));
const derived = computed(() => entry.body && massPropertiesOf(document.project, id));
const source = computed(() => massSourceOf(entry));

/** A total mass makes the thickness irrelevant. */
const dimensions = computed(() => {
  const { body } = entry;
  if (!body) return [];
  const keys = BODY_DIMENSIONS[body.shape].filter((key) => key !== 'thickness' || source.value !== 'mass');
  return keys.map((key) => ({
    path: pathTo('body', key),
    label: dimensionNames[key],
    placeholder: link.value?.body?.dimensions[key],
  }));
});
</script>

<template>
  <FormField :path="pathTo('mass')" :label="fieldTexts.mass" :placeholder="derived?.mass" />
  <p v-if="assumption" class="muted small" role="status">
    {{ t(assumption) }} {{ entry.body ? t(bodyTexts.derivedShown) : '' }}
  </p>
  <FormField :path="pathTo('centre')" :label="fieldTexts.centre" :placeholders="derived?.centre" />
  <button
    v-if="entry.body && entry.centre"
    type="button"
    class="button"
    @click="editor.set(pathTo('centre'), undefined)"
  >
    {{ t(bodyTexts.resetCentre) }}
  </button>
  <FormField
    class="wide"
    :path="pathTo('inertia')"
    :label="fieldTexts.inertia"
    :placeholder="derived && Number(derived.inertia.toPrecision(4))"
  />
  <FormField
    :path="pathTo('body', 'shape')"
    :label="bodyTexts.body"
    :labels="shapeNames"
    :placeholder="bodyTexts.noBody"
    :write="reshape"
  />
  <template v-if="entry.body">
    <SelectField
      :label="bodyTexts.material"
      :choices="SOURCES"
      :model-value="source"
      @update:model-value="(chosen) => editor.change((project) => setMassSource(project, id, chosen))"
    />
    <FormField
      v-if="entry.body.density !== undefined"
      :path="pathTo('body', 'density')"
      :label="bodyTexts.density"
      required
    />
    <FormField v-for="field in dimensions" :key="field.path.at(-1)" v-bind="field" />
  </template>
</template>

<style scoped>
/* A small inertia has many digits, and a long unit. */
.wide {
  --field-width: 162px;
}

p {
  overflow-wrap: anywhere;
}
</style>
