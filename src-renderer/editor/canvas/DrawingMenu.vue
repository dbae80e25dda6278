<script setup lang="ts">
import { ClipboardPaste, Copy, FlipHorizontal2, FlipVertical2, Scaling, SquareDashed, Trash2 } from '@lucide/vue';
import { ContextMenuContent, ContextMenuPortal, ContextMenuRoot, ContextMenuTrigger } from 'reka-ui';
import { nextTick, ref } from 'vue';
import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Menu } from '../../common/choice.ts';
import MenuItems from '../../common/MenuItems.vue';
import { forThisSystem } from '../../host/shortcuts.ts';
import { arrangeTexts } from '../../texts/arrange.ts';
import { panelTexts } from '../../texts/editor.ts';
import { useArrangement } from '../arrangement.ts';
import { useSubject } from '../subject.ts';
import ScaleDialog from './ScaleDialog.vue';

/** The context menu of the drawing in its slot. `at` is where it was opened, m. */
const { at } = defineProps<{ at?: Vector }>();
const emit = defineEmits<{ leave: [] }>();
const [arrangement, subject] = [useArrangement(), useSubject()];
const scaling = ref(false);

/** The menu item that opened the dialog is gone, so the focus has to be handed back to the drawing. */
async function closeScaling(): Promise<void> {
  scaling.value = false;
  await nextTick();
  emit('leave');
}

function menu(): Menu {
  const { points, boxed, clipboard, transform } = arrangement;
  const [disabled, key] = [points.length < 2, (letter: string): string => forThisSystem(`CmdOrCtrl+${letter}`)];
  return [
    [
      { label: arrangeTexts.copy, icon: Copy, hint: key('C'), disabled: points.length === 0, run: arrangement.copy },
      {
        label: arrangeTexts.paste,
        icon: ClipboardPaste,
        hint: key('V'),
        disabled: !clipboard,
        run: () => arrangement.paste(at),
      },
      {
        label: panelTexts.delete,
        icon: Trash2,
        hint: 'Del',
        disabled: boxed.length === 0 && !subject.removable,
        run: arrangement.discard,
      },
    ],
    [
      { label: arrangeTexts.mirrorX, icon: FlipVertical2, disabled, run: () => transform({ mirror: 'x' }) },
      { label: arrangeTexts.mirrorY, icon: FlipHorizontal2, disabled, run: () => transform({ mirror: 'y' }) },
      { label: arrangeTexts.scale, icon: Scaling, disabled, run: () => (scaling.value = true) },
    ],
    [{ label: arrangeTexts.selectAll, icon: SquareDashed, hint: key('A'), run: arrangement.selectAll }],
  ];
}
</script>

<template>
  <ContextMenuRoot :modal="false">
    <ContextMenuTrigger as="div" style="display: contents"><slot /></ContextMenuTrigger>
    <ContextMenuPortal>
      <ContextMenuContent class="popup" :collision-padding="8"><MenuItems :menu="menu()" /></ContextMenuContent>
    </ContextMenuPortal>
  </ContextMenuRoot>
  <ScaleDialog v-if="scaling" @close="closeScaling" />
</template>
