<script setup lang="ts">
import { TabsContent, TabsRoot } from 'reka-ui';
import { defineAsyncComponent, ref, watchEffect } from 'vue';
import { SHEET_FORMATS } from '../../shared/api/methods/export.ts';
import SplitPane from '../common/SplitPane.vue';
import AnimationDialog from '../export/AnimationDialog.vue';
import OutlinesDialog from '../export/OutlinesDialog.vue';
import SheetsDialog from '../export/SheetsDialog.vue';
import NoteDialog from '../note/NoteDialog.vue';
import PasteDialog from '../import/PasteDialog.vue';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import AboutDialog from './AboutDialog.vue';
import { useCommands } from './commands.ts';
import { useFiles } from './files.ts';
import MessageLayer from './MessageLayer.vue';
import SidePanel from './SidePanel.vue';
import StatusLine from './StatusLine.vue';
import { useTabs, type TabId } from './tabs.ts';
import TopBar from './TopBar.vue';

defineProps<{ version: string }>();

const HelpDialog = defineAsyncComponent(() => import('../help/HelpDialog.vue'));
const BatchDialog = defineAsyncComponent(() => import('../batch/BatchDialog.vue'));
const SynthesisDialog = defineAsyncComponent(() => import('../synthesis/SynthesisDialog.vue'));
const GalleryDialog = defineAsyncComponent(() => import('../gallery/GalleryDialog.vue'));

const [document, analysis, tabs, commands] = [useDocument(), useAnalysis(), useTabs(), useCommands()];
const withPanel = ref(true);

watchEffect(() => (window.document.title = `${document.dirty ? '• ' : ''}${document.name} — Linkwright`));

function drop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file || event.defaultPrevented) return;
  event.preventDefault();
  void useFiles().openDropped(file);
}
</script>

<template>
  <TabsRoot
    class="window"
    :model-value="tabs.current.id"
    @update:model-value="tabs.show($event as TabId)"
    @dragover.prevent
    @drop="drop"
  >
    <TopBar v-model:with-panel="withPanel" />
    <SplitPane :share="287" :least="220" unit="px" :folded="!withPanel">
      <template #first><SidePanel /></template>
      <template #second>
        <main :aria-busy="analysis.busy">
          <TabsContent :key="tabs.current.id" :value="tabs.current.id" class="tab" tabindex="-1">
            <component :is="tabs.current.view" :key="document.opening" />
          </TabsContent>
        </main>
      </template>
    </SplitPane>
    <StatusLine />
  </TabsRoot>
  <AboutDialog v-if="commands.dialog === 'about'" :version="version" @close="commands.dialog = undefined" />
  <HelpDialog v-if="commands.dialog === 'help'" @close="commands.dialog = undefined" />
  <GalleryDialog v-if="commands.dialog === 'examples'" @close="commands.dialog = undefined" />
  <SynthesisDialog v-if="commands.dialog === 'synthesis'" @close="commands.dialog = undefined" />
  <PasteDialog v-if="commands.dialog === 'paste'" @close="commands.dialog = undefined" />
  <AnimationDialog v-if="commands.dialog === 'animation'" @close="commands.dialog = undefined" />
  <NoteDialog v-if="commands.dialog === 'note'" @close="commands.dialog = undefined" />
  <OutlinesDialog v-if="commands.dialog === 'outlines'" @close="commands.dialog = undefined" />
  <template v-for="format in SHEET_FORMATS" :key="format">
    <SheetsDialog v-if="commands.dialog === format" :format="format" @close="commands.dialog = undefined" />
  </template>
  <BatchDialog v-if="commands.dialog === 'batch'" @close="commands.dialog = undefined" />
  <MessageLayer />
</template>

<style scoped>
.window,
main,
.tab {
  display: flex;
  flex: 1;
  flex-direction: column;
  height: 100%;
  min-height: 0;
  outline: none;
}
</style>
