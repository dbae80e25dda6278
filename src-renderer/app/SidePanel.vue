<script setup lang="ts">
import PropertyPanel from '../editor/properties/PropertyPanel.vue';
import { useSubject } from '../editor/subject.ts';
import ModelTree from '../editor/tree/ModelTree.vue';
import ParameterForm from '../parameters/ParameterForm.vue';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { windowTexts } from '../texts/window.ts';
import ProjectHeading from './ProjectHeading.vue';

const [document, subject] = [useDocument(), useSubject()];
</script>

<template>
  <aside class="side-panel" :aria-label="t(windowTexts.project)">
    <ProjectHeading />
    <div :key="document.opening" class="scroll">
      <ParameterForm />
      <ModelTree />
    </div>
    <PropertyPanel v-if="subject.path" :path="subject.path" />
  </aside>
</template>

<style scoped>
.side-panel {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  background: var(--panel);
}

.properties {
  flex: 0 0 56%;
}
</style>
