<script setup lang="ts">
import { computed } from 'vue';
import { bodyTexts, dimensionNames, materialNames, shapeNames } from '../../../shared/basics/i18n/texts/bodies.ts';
import { assumptionOf } from '../../../shared/presentation/content/linkage/bodies.ts';
import { MATERIALS } from '../../../shared/project/data/materials.ts';
import { formAt, type FormOf } from '../../../shared/project/form.ts';
import { BODY_DIMENSIONS, type BodyShape } from '../../../shared/project/model/body.ts';
import { writtenDimensions } from '../../../shared/project/model/read-body.ts';
import type { LinkEntry } from '../../../shared/project/schema/linkage.ts';
import type { Choice } from '../../common/choice.ts';
import SelectField from '../../common/fields/SelectField.vue';
import { massPropertiesOf, massSourceOf, setMassSource, setShape, type MassSource } from '../../edit/mass.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { fieldTexts } from '../../texts/fields.ts';
import NumberField from '../form/NumberField.vue';
import PairField from '../form/PairField.vue';
import { useEditor } from '../store.ts';

/** A link's mass, centre and inertia, and the body from which they may follow. */
const { id, entry } = defineProps<{ id: string; entry: LinkEntry }>();
const [document, editor] = [useDocument(), useEditor()];

const SHAPES: Choice<BodyShape | undefined>[] = [
  { value: undefined, label: bodyTexts.noBody },
  ...(Object.keys(shapeNames) as BodyShape[]).map((value) => ({ value, label: shapeNames[value] })),
];
const SOURCES: Choice<MassSource>[] = [
  { value: 'mass', label: bodyTexts.totalMass },
  ...MATERIALS.map((value) => ({ value, label: materialNames[value] })),
  { value: 'density', label: bodyTexts.otherMaterial },
];

const pathTo = (...keys: string[]): string[] => ['linkage', 'links', id, ...keys];

const link = computed(() => editor.draft?.linkage.links.find((one) => one.id === id));
const assumption = computed(() => link.value && assumptionOf(link.value));
const derived = computed(() => entry.body && massPropertiesOf(document.project, id));
const source = computed(() => massSourceOf(entry));
const centreForm = computed(() => formAt(document.project, pathTo('centre')) as FormOf<'tuple'>);

/** A total mass makes the thickness irrelevant. */
const dimensions = computed(() => {
  const { body } = entry;
  if (!body) return [];
  const keys = BODY_DIMENSIONS[body.shape].filter((key) => key !== 'thickness' || source.value !== 'mass');
  return keys.map((key) => ({
    path: pathTo('body', key),
    value: writtenDimensions(body)[key],
    label: dimensionNames[key],
    placeholder: link.value?.body?.dimensions[key],
  }));
});
</script>

<template>
  <NumberField
    :path="pathTo('mass')"
    :value="entry.mass"
    :label="fieldTexts.mass"
    :placeholder="derived?.mass"
    quantity="mass"
    optional
  />
  <p v-if="assumption" class="muted small" role="status">
    {{ t(assumption) }} {{ entry.body ? t(bodyTexts.derivedShown) : '' }}
  </p>
  <PairField
    :path="pathTo('centre')"
    :form="centreForm"
    :value="entry.centre"
    :label="fieldTexts.centre"
    :defaults="derived?.centre"
  />
  <button
    v-if="entry.body && entry.centre"
    type="button"
    class="button"
    @click="editor.set(pathTo('centre'), undefined)"
  >
    {{ t(bodyTexts.resetCentre) }}
  </button>
  <NumberField
    class="wide"
    :path="pathTo('inertia')"
    :value="entry.inertia"
    :label="fieldTexts.inertia"
    :placeholder="derived && Number(derived.inertia.toPrecision(4))"
    quantity="inertia"
    optional
  />
  <SelectField
    :label="bodyTexts.body"
    :choices="SHAPES"
    :model-value="entry.body?.shape"
    @update:model-value="(shape) => editor.change((project) => setShape(project, id, shape))"
  />
  <template v-if="entry.body">
    <SelectField
      :label="bodyTexts.material"
      :choices="SOURCES"
      :model-value="source"
      @update:model-value="(chosen) => editor.change((project) => setMassSource(project, id, chosen))"
    />
    <NumberField
      v-if="entry.body.density !== undefined"
      :path="pathTo('body', 'density')"
      :value="entry.body.density"
      :label="bodyTexts.density"
      quantity="density"
    />
    <NumberField v-for="field in dimensions" :key="field.path.at(-1)" v-bind="field" quantity="length" optional />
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
