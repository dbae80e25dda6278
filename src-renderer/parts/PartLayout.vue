<script setup lang="ts">
import { Download, Plus, Trash2 } from '@lucide/vue';
import { computed, type Component } from 'vue';
import { PART_FORMATS, type PartKind } from '../../shared/api/methods/export-part.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import type { Figure } from '../../shared/presentation/content/blocks.ts';
import { wordingText } from '../../shared/project/wording.ts';
import type { Choice, MenuItem } from '../common/choice.ts';
import EmptyState from '../common/EmptyState.vue';
import SelectField from '../common/fields/SelectField.vue';
import TextField from '../common/fields/TextField.vue';
import IconButton from '../common/IconButton.vue';
import MenuButton from '../common/MenuButton.vue';
import { saveMade } from '../common/save.ts';
import SegmentedControl from '../common/SegmentedControl.vue';
import SplitPane from '../common/SplitPane.vue';
import TransportBar from '../common/TransportBar.vue';
import DrawingLayer from '../common/viewport/DrawingLayer.vue';
import DrawingViewport from '../common/viewport/DrawingViewport.vue';
import { api } from '../host/index.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t, useSettings } from '../stores/settings.ts';
import { partTabTexts } from '../texts/part-tabs.ts';
import { usePartChoices, useParts } from './use-parts.ts';

/** The tab of the cams or of the gears: the open one's form, its moving drawing, and a choice of its results. */
const { kind, views } = defineProps<{
  kind: PartKind;
  icon: Component;
  /** What the list is called, and what an empty tab says. */
  words: { all: Text; none: Text; noneHint: Text };
  additions: readonly MenuItem[];
  views: readonly Choice<string>[];
  /** At the cursor; absent while the open one has no results. */
  figure?: Figure;
  /** Of the drawing's input, degrees. */
  angle: number;
}>();

const [document, analysis, settings, chosen] = [useDocument(), useAnalysis(), useSettings(), usePartChoices()];
const { entries, id, entry, renameTo, discard } = useParts(kind);

const choices = computed(() =>
  Object.entries(entries.value).map(([value, { label }]) => ({ value, label: wordingText(label, value) })),
);
const view = computed(() => (views.find(({ value }) => value === chosen.views[kind]) ?? views[0]).value);
const exports = computed(() =>
  PART_FORMATS.map((format) => ({
    label: partTabTexts[format],
    run: () => saveMade(api.exportPart({ text: document.text, kind, id: id.value, format, display: settings.display })),
  })),
);
</script>

<template>
  <EmptyState v-if="!entry" :icon="icon" :title="words.none" :hint="words.noneHint">
    <template v-for="({ label, run, disabled }, i) in additions" :key="i">
      <button v-if="!disabled" type="button" class="button" @click="run"><Plus />{{ t(label) }}</button>
    </template>
  </EmptyState>
  <template v-else>
    <div class="toolbar">
      <SelectField v-model="id" class="which" :label="words.all" :choices="choices" bare />
      <MenuButton :label="partTabTexts.add" :icon="Plus" :menu="[additions]" />
      <IconButton :icon="Trash2" :label="partTabTexts.remove" @click="discard" />
      <span class="spacer" />
      <SegmentedControl
        v-if="views.length > 1"
        :label="partTabTexts.view"
        :choices="views"
        :model-value="view"
        @update:model-value="chosen.views[kind] = $event"
      />
      <MenuButton :label="partTabTexts.export" :icon="Download" :menu="[exports]" align="end" />
    </div>
    <div class="part-layout">
      <div :key="id" class="form scroll" :data-form="kind">
        <TextField class="name" :label="partTabTexts.name" :model-value="id" @update:model-value="renameTo" />
        <slot name="form" />
      </div>
      <div class="results">
        <SplitPane v-if="figure" :share="48">
          <template #first>
            <DrawingViewport
              :key="figure.id"
              v-slot="{ view: { scale } }"
              :label="figure.title"
              :extent="figure.extent"
              :margin="7"
              grid="length"
              :data-block="figure.id"
            >
              <DrawingLayer :class="{ stale: analysis.stale }" :drawing="figure.draw(scale, settings.display)" />
            </DrawingViewport>
            <TransportBar :angle="angle" />
          </template>
          <template #second>
            <div :key="`${id} ${view}`" class="scroll"><slot :view="view" /></div>
          </template>
        </SplitPane>
        <EmptyState
          v-else-if="analysis.faults.length > 0"
          :title="partTabTexts.notSolved"
          :hint="partTabTexts.notSolvedHint"
        />
      </div>
    </div>
  </template>
</template>

<style scoped>
.toolbar {
  flex-wrap: wrap;
  padding-block: 5px;
}

.which {
  width: 190px;
}

.part-layout,
.results {
  display: flex;
  flex: 1;
  min-width: 0;
  min-height: 0;
}

.results {
  flex-direction: column;
}

.form {
  --field-width: 144px;
  flex: none;
  width: 316px;
  border-right: 1px solid var(--line);
  background: var(--panel);
}

.name {
  padding: 8px 10px;
}
</style>
