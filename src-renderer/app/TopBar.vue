<script setup lang="ts">
import {
  CircleHelp,
  ClipboardPaste,
  Download,
  FilePlus,
  FolderOpen,
  History,
  Info,
  LayoutGrid,
  PanelLeftClose,
  PanelLeftOpen,
  Printer,
  Redo2,
  Save,
  Spline,
  Undo2,
} from '@lucide/vue';
import { TabsList, TabsTrigger } from 'reka-ui';
import { computed, type Component } from 'vue';
import logo from '../../assets/icon.svg';
import { COMMANDS, type CommandId } from '../../shared/api/commands.ts';
import type { Menu, MenuItem } from '../common/choice.ts';
import IconButton from '../common/IconButton.vue';
import MenuButton from '../common/MenuButton.vue';
import { shortcutLabel } from '../host/shortcuts.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { windowTexts } from '../texts/window.ts';
import { useCommands } from './commands.ts';
import { useFiles } from './files.ts';

import SettingsButton from './SettingsButton.vue';
import { TABS } from './tabs.ts';

const withPanel = defineModel<boolean>('withPanel', { required: true });
const [document, files, commands] = [useDocument(), useFiles(), useCommands()];

const item = (id: CommandId, icon?: Component): MenuItem => ({
  label: COMMANDS[id].label,
  icon,
  hint: shortcutLabel(id),
  run: () => commands.run(id),
});
const button = (id: CommandId, icon: Component) => ({
  label: COMMANDS[id].label,
  icon,
  keys: shortcutLabel(id),
  onClick: () => commands.run(id),
});

const fileMenu = computed<Menu>(() => [
  [
    item('new', FilePlus),
    item('synthesise', Spline),
    item('open', FolderOpen),
    item('openPasted', ClipboardPaste),
    item('examples', LayoutGrid),
  ],
  [item('save', Save), item('saveAs')],
  files.recent.map((file) => ({
    label: file.name,
    icon: History,
    hint: file.folder,
    run: () => files.openRecent(file),
  })),
  [item('help', CircleHelp), item('about', Info)],
]);
const exportMenu: Menu = [
  (Object.keys(COMMANDS) as CommandId[]).filter((id) => id.startsWith('export.')).map((id) => item(id)),
  [item('print', Printer)],
];
</script>

<template>
  <header class="top-bar">
    <div class="start row">
      <img class="logo" :src="logo" alt="" />
      <MenuButton :label="windowTexts.file" :menu="fileMenu" @open="files.listRecent" />
      <span class="spacer" />
      <IconButton v-bind="button('save', Save)" />
      <IconButton v-bind="button('undo', Undo2)" :disabled="!document.canUndo" />
      <IconButton v-bind="button('redo', Redo2)" :disabled="!document.canRedo" />
      <IconButton
        :icon="withPanel ? PanelLeftClose : PanelLeftOpen"
        :label="withPanel ? windowTexts.hidePanel : windowTexts.showPanel"
        @click="withPanel = !withPanel"
      />
    </div>
    <TabsList class="tabs" :aria-label="t(windowTexts.tabs)">
      <TabsTrigger v-for="{ id } in TABS" :key="id" class="tab" :value="id" :title="shortcutLabel(`tab.${id}`)">
        {{ t(COMMANDS[`tab.${id}`].label) }}
      </TabsTrigger>
    </TabsList>
    <div class="end row">
      <button type="button" class="button quiet" :title="t(windowTexts.examples)" @click="commands.run('examples')">
        <LayoutGrid />{{ t(windowTexts.examples) }}
      </button>
      <MenuButton :label="windowTexts.export" :icon="Download" :menu="exportMenu" align="end" />
      <SettingsButton />
    </div>
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  flex: none;
  height: 42px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.start,
.end {
  flex: none;
  gap: 2px;
  padding: 0 6px 0 var(--gap);
}

.start {
  width: 287px;
}

.logo {
  width: 26px;
  margin-right: 2px;
}

.tabs {
  display: flex;
  flex: 1;
  min-width: 0;
  padding-left: 4px;
  overflow-x: auto;
}

.tab {
  padding: 2px 13px 0;
  border: 0;
  border-bottom: 2px solid transparent;
  outline-offset: -4px;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  cursor: pointer;
}

.tab:hover {
  color: var(--text);
}

.tab[data-state='active'] {
  border-color: var(--accent);
  color: var(--text);
}

/* In a narrow window the buttons keep their icons, and leave the room to the tabs. */
@media (width < 1320px) {
  .start {
    width: auto;
  }

  .tab {
    padding-inline: 8px;
  }

  .end :deep(.button) {
    gap: 0;
    font-size: 0;
  }
}
</style>
