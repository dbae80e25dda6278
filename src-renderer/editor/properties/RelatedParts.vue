<script setup lang="ts">
import { computed } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import { joined } from '../../../shared/basics/i18n/text.ts';
import { definitionsIn, mentionsOf, type NamedPart } from '../../edit/mentions.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { kindTexts, panelTexts } from '../../texts/editor.ts';
import FieldGroup from '../../form/FieldGroup.vue';
import { DRIVER, samePath, useSubject } from '../subject.ts';

/** A button for everything that refers to a thing. */
const { thing } = defineProps<{ thing: NamedPart }>();
const [document, subject] = [useDocument(), useSubject()];

const users = computed(() => {
  const mentions = mentionsOf(document.project, thing).filter(({ path }) => !samePath(path, subject.path));
  const holders = definitionsIn(document.project).filter(({ kind }) => kind !== 'point' && kind !== 'variant');
  const refers = (holder: Path): boolean => mentions.some(({ path }) => samePath(path.slice(0, holder.length), holder));
  return [
    ...holders.map(({ kind, name, path }) => ({ path, label: joined([kindTexts[kind].one, name], ' ') })),
    { path: DRIVER, label: panelTexts.driver },
  ].filter(({ path }) => refers(path) && !samePath(path, subject.path));
});
</script>

<template>
  <FieldGroup v-if="users.length > 0" :label="panelTexts.usedBy">
    <div class="users row">
      <button
        v-for="({ path, label }, i) in users"
        :key="i"
        type="button"
        class="button small"
        @click="subject.show(path)"
      >
        <span class="truncated">{{ t(label) }}</span>
      </button>
    </div>
  </FieldGroup>
</template>

<style scoped>
.users {
  --control-height: 22px;
  flex-wrap: wrap;
  gap: 4px;
}

.button {
  max-width: 100%;
  padding: 0 7px;
}
</style>
