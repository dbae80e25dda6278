<script setup lang="ts">
import { Trash2, X } from '@lucide/vue';
import { computed, defineAsyncComponent } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import { formAt } from '../../../shared/project/form.ts';
import { valueAt } from '../../../shared/project/shape.ts';
import IconButton from '../../common/IconButton.vue';
import { provideForm } from '../../form/context.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import { kindTexts, panelTexts } from '../../texts/editor.ts';
import FormField from '../../form/FormField.vue';
import NameField from '../../form/NameField.vue';
import SectionFields from '../../form/SectionFields.vue';
import { useEditor } from '../store.ts';
import { DRIVER, samePath, useSubject } from '../subject.ts';
import { branchKeys, kindAt, nodeLabel } from '../tree/nodes.ts';
import UnderlayPanel from '../underlay/UnderlayPanel.vue';
import CollectionProperties from './CollectionProperties.vue';
import AddDriverButton from './driver/AddDriverButton.vue';
import CrankProperties from './driver/CrankProperties.vue';
import DriverProperties from './driver/DriverProperties.vue';
import StopProperties from './driver/StopProperties.vue';
import GravityFields from './GravityFields.vue';
import JointProperties from './joint/JointProperties.vue';
import LinkProperties from './LinkProperties.vue';
import ParameterButton from './ParameterButton.vue';
import ParameterProperties from './ParameterProperties.vue';
import PointProperties from './PointProperties.vue';
import RelatedParts from './RelatedParts.vue';

const LoadEditor = defineAsyncComponent(() => import('../../drive/loads/LoadEditor.vue'));

const { path } = defineProps<{ path: Path }>();
const [document, editor, subject] = [useDocument(), useEditor(), useSubject()];
provideForm({ change: editor.change, set: editor.set, companion: ParameterButton });

/** They say what the file is, and are not the user's to change. */
const FILE_MARKS = ['format', 'version'];
/** Shown last. */
const SELDOM_USED = ['near', 'nearAngles', '$schema'];

const form = computed(() => formAt(document.project, path));
const value = computed(() => valueAt(document.project, path));
const thing = computed(() => subject.thing);
const collection = computed(() => kindAt(path));
const title = computed(() => (thing.value ? kindTexts[thing.value.kind].one : nodeLabel(path)));
/** A single crank has a cycle, and other drivers have a duration. */
const unusedLength = computed(() => {
  const { cycle, drivers, duration } = document.project.linkage ?? {};
  if (!samePath(path, ['linkage']) || (cycle !== undefined && duration !== undefined)) return '';
  return (drivers ?? duration) === undefined ? 'duration' : 'cycle';
});
/** Something that has required fields is first added as a whole. */
const unmade = computed(
  () =>
    value.value === undefined &&
    (form.value?.kind !== 'section' || Object.values(form.value.fields).some((field) => !field.optional)),
);
</script>

<template>
  <section class="properties" :aria-label="t(panelTexts.properties)">
    <header class="row">
      <h2 class="spacer truncated">
        {{ t(title) }} <span v-if="thing" class="muted">{{ thing.name }}</span>
      </h2>
      <IconButton
        v-if="subject.removable"
        :icon="Trash2"
        :label="panelTexts.delete"
        keys="Delete"
        @click="subject.discard"
      />
      <IconButton :icon="X" :label="commonTexts.close" @click="subject.show(undefined)" />
    </header>
    <div class="scroll stack">
      <NameField v-if="thing && subject.removable" class="name" :name="thing.name" :rename="subject.renameTo" />
      <div :key="JSON.stringify(path)" class="stack">
        <PointProperties v-if="thing?.kind === 'point'" :name="thing.name" />
        <LinkProperties v-else-if="thing?.kind === 'link'" :id="thing.name" />
        <ParameterProperties v-else-if="thing?.kind === 'parameter'" :name="thing.name" />
        <LoadEditor v-else-if="thing?.kind === 'load'" :id="thing.name" />
        <DriverProperties v-else-if="thing?.kind === 'driver'" :id="thing.name" />
        <StopProperties v-else-if="thing?.kind === 'stop'" :id="thing.name" />
        <template v-else-if="thing?.kind === 'joint'">
          <PointProperties v-if="subject.point" :name="subject.point" brief />
          <JointProperties :id="thing.name" />
        </template>
        <UnderlayPanel v-else-if="path[0] === 'underlays'" />
        <AddDriverButton v-else-if="collection === 'driver' || (samePath(path, DRIVER) && unmade)" />
        <CrankProperties v-else-if="samePath(path, DRIVER)" />
        <CollectionProperties v-else-if="collection" :path="path" :kind="collection" />
        <FormField v-else-if="form && unmade" :path="path" :label="title" />
        <template v-else-if="form">
          <GravityFields v-if="samePath(path, ['linkage'])" />
          <SectionFields
            :path="path"
            :omit="[...branchKeys(path), ...FILE_MARKS, ...SELDOM_USED, 'gravity', 'variant', unusedLength]"
          />
          <SectionFields :path="path" :only="SELDOM_USED" />
        </template>
        <RelatedParts v-if="thing" :thing="thing" />
      </div>
    </div>
  </section>
</template>

<style scoped>
.properties {
  --field-width: 134px;
  --control-height: 26px;
  display: flex;
  flex-direction: column;
  min-height: 0;
  border-top: 1px solid var(--line-strong);
  background: var(--panel);
}

header {
  flex: none;
  gap: 0;
  height: 36px;
  padding: 0 6px 0 var(--gap);
}

.stack {
  gap: 4px;
}

.scroll {
  padding: 1px 6px var(--gap) var(--gap);
}
</style>
