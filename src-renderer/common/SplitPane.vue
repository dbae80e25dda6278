<script setup lang="ts">
import { SplitterGroup, SplitterPanel, SplitterResizeHandle } from 'reka-ui';
import { t } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';

/** Two panes with a divider to drag. */
const {
  share = 50,
  least = 20,
  unit = '%',
} = defineProps<{
  /** The first pane's size at the start, and its least. */
  share?: number;
  least?: number;
  /** In pixels, the first pane keeps its size when the window changes. */
  unit?: '%' | 'px';
  /** Hides the first pane. */
  folded?: boolean;
  vertical?: boolean;
}>();
</script>

<template>
  <SplitterGroup class="split" :direction="vertical ? 'vertical' : 'horizontal'" :keyboard-resize-by="2">
    <SplitterPanel v-show="!folded" class="pane" :size-unit="unit" :default-size="share" :min-size="least"
      ><slot name="first"
    /></SplitterPanel>
    <SplitterResizeHandle
      v-show="!folded"
      class="handle"
      :hit-area-margins="{ coarse: 10, fine: 2 }"
      :aria-label="t(commonTexts.resize)"
    />
    <SplitterPanel class="pane" :default-size="unit === '%' ? 100 - share : undefined" :min-size="20"
      ><slot name="second"
    /></SplitterPanel>
  </SplitterGroup>
</template>

<style scoped>
.split {
  flex: 1;
  min-height: 0;
}

.pane {
  display: flex;
  flex-direction: column;
}

.handle {
  z-index: 1;
  flex: 0 0 1px;
  background: var(--line);
}

.handle:is([data-state='hover'], [data-state='drag']) {
  background: var(--accent);
  box-shadow: 0 0 0 0.5px var(--accent);
}
</style>
