<script setup lang="ts">
import { ChevronRight, CircleAlert } from '@lucide/vue';
import { TreeItem, TreeRoot } from 'reka-ui';
import { computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import PanelSection from '../../common/PanelSection.vue';
import { steady } from '../../common/steady.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { panelTexts } from '../../texts/editor.ts';
import { useSubject } from '../subject.ts';
import { nodeKey, treeOf, type TreeNode } from './nodes.ts';

const [document, analysis, subject] = [useDocument(), useAnalysis(), useSubject()];
const holder = useTemplateRef('holder');

const nodes = steady(() => treeOf(document.project));
const everyNode = computed(() => nodes.value.flatMap((node) => [node, ...(node.children ?? [])]));
const selectedKey = computed(() => subject.path && nodeKey(subject.path));
const selected = computed(() => everyNode.value.find(({ key }) => key === selectedKey.value));
const expanded = ref([nodeKey(['linkage', 'links'])]);

/** The nodes that hold a bad value. The linkage's own node is not marked for faults of its parts or its structure. */
const faulty = ({ path }: TreeNode): boolean =>
  path.length > 0 && (path.length > 1 || path[0] !== 'linkage') && analysis.faultAt(path) !== undefined;

watch(selectedKey, async () => {
  const parent = nodes.value.find(({ children }) => children?.some(({ key }) => key === selectedKey.value));
  if (parent && !expanded.value.includes(parent.key)) expanded.value = [...expanded.value, parent.key];
  await nextTick();
  holder.value?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
});

/** Deletes the row that has the focus, which need not be the selected one. */
function discard(node: TreeNode): void {
  subject.show(node.path);
  void subject.discard();
}
</script>

<template>
  <PanelSection :title="panelTexts.model">
    <div ref="holder">
      <TreeRoot
        v-slot="{ flattenItems }"
        v-model:expanded="expanded"
        class="tree"
        :items="nodes"
        :get-key="(node) => node.key"
        :model-value="selected ?? ({ key: '' } as TreeNode)"
        :aria-label="t(panelTexts.model)"
      >
        <TreeItem
          v-for="item in flattenItems"
          :key="item._id"
          v-bind="item.bind"
          class="node row"
          :aria-label="t(item.value.label)"
          @select="subject.show(item.value.path)"
          @keydown.delete="discard(item.value)"
        >
          <ChevronRight class="muted" :class="{ leaf: !item.hasChildren }" />
          <span class="label truncated">{{ t(item.value.label) }}</span>
          <span v-if="item.value.note && t(item.value.note) !== item.value.label" class="note muted small truncated">{{
            t(item.value.note)
          }}</span>
          <CircleAlert v-if="faulty(item.value)" class="fault" />
        </TreeItem>
      </TreeRoot>
    </div>
  </PanelSection>
</template>

<style scoped>
.tree {
  margin: -4px -6px;
  list-style: none;
}

.node {
  gap: 3px;
  height: 24px;
  padding-right: 6px;
  border-radius: 5px;
  cursor: default;
}

.node[aria-level='2'] {
  padding-left: 14px;
}

.node:hover {
  background: var(--hover);
}

.node[aria-selected='true'] {
  background: var(--accent-soft);
}

.label {
  flex: none;
  max-width: 80%;
}

.note {
  margin-left: 4px;
}

.leaf {
  visibility: hidden;
}

[aria-expanded='true'] > .muted.lucide {
  rotate: 90deg;
}

.fault {
  margin-left: auto;
  color: var(--danger);
}
</style>
