<script setup lang="ts">
import { ToolbarButton, ToolbarRoot } from 'reka-ui';
import { onMounted, onUnmounted } from 'vue';
import { t } from '../../stores/settings.ts';
import { toolTexts } from '../../texts/drawing-tools.ts';
import ToolIcon from './ToolIcon.vue';
import { TOOLS, type ToolId } from './tools.ts';
import { useTools } from './use-tools.ts';

const emit = defineEmits<{ group: []; taken: [] }>();
const tools = useTools();

const BUTTONS = [
  { id: 'select' as const, key: 'V' },
  ...(Object.keys(TOOLS) as ToolId[]).map((id) => ({ id, key: TOOLS[id].key })),
  { id: 'group' as const, key: 'G' },
];

function choose(id: (typeof BUTTONS)[number]['id']): void {
  tools.take(id === 'select' || id === 'group' ? undefined : id);
  if (id === 'group') emit('group');
  else emit('taken');
}

/** A letter picks its tool from anywhere but a field, a list or a dialog. It goes by the key's place, for any layout. */
function key(event: KeyboardEvent): void {
  const busy = (event.target as Element).closest(
    'input, select, textarea, [role=tree], [role=menu], [role=menubar], [role=dialog]',
  );
  const button = BUTTONS.find((one) => event.code === `Key${one.key}`);
  if (!button || busy || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  choose(button.id);
}

onMounted(() => addEventListener('keydown', key));
onUnmounted(() => removeEventListener('keydown', key));
</script>

<template>
  <ToolbarRoot class="palette" orientation="vertical" :aria-label="t(toolTexts.palette)">
    <ToolbarButton
      v-for="{ id, key: letter } in BUTTONS"
      :key="id"
      class="button quiet"
      :aria-pressed="id === 'group' ? undefined : id === (tools.id ?? 'select')"
      :aria-keyshortcuts="letter"
      :title="`${t(toolTexts.tips[id])} (${letter})`"
      @click="choose(id)"
    >
      <ToolIcon :tool="id" />{{ t(toolTexts.names[id]) }}
    </ToolbarButton>
  </ToolbarRoot>
</template>

<style scoped>
.palette {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 1px;
  width: 62px;
  padding: 4px 3px;
  overflow: hidden auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}

.button.quiet {
  flex-direction: column;
  gap: 1px;
  height: 44px;
  padding: 0;
  font-size: 10.5px;
  line-height: 1.2;
}
</style>
