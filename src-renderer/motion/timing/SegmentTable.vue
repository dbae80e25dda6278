<script setup lang="ts">
import { EllipsisVertical, Plus, X } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Path } from '../../../shared/basics/fault.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { setAt } from '../../../shared/edit/values.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { MotionSegmentEntry } from '../../../shared/project/schema/drivers.ts';
import type { Menu } from '../../common/choice.ts';
import SelectField from '../../common/fields/SelectField.vue';
import IconButton from '../../common/IconButton.vue';
import MenuButton from '../../common/MenuButton.vue';
import { PAGE_ROWS, pageOfRows } from '../../common/paging.ts';
import RowPager from '../../common/RowPager.vue';
import { motionPath } from '../../edit/driver-starts.ts';
import { choicesOf } from '../../form/choices.ts';
import FormField from '../../form/FormField.vue';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { motionEditorTexts as words, timingTexts } from '../../texts/timing.ts';
import {
  kindOf,
  settingsOf,
  suggestedMove,
  withKind,
  withSegmentAt,
  withSwapped,
  type SegmentKind,
} from './segment-edits.ts';
import { SEGMENT_NAMES } from './segment-names.ts';
import { useTiming } from './store.ts';
import type { Track } from './tracks.ts';

/** A driver's segments, one to a row. The row that has the focus is the one that the diagram highlights. */
const { track, segments } = defineProps<{ track: Track; segments: readonly MotionSegmentEntry[] }>();

const KINDS = choicesOf(SEGMENT_NAMES);

const [document, timing] = [useDocument(), useTiming()];
const table = useTemplateRef('table');
const page = ref(0);
const rows = computed(() => pageOfRows(segments.length, page.value));

const at = (...keys: Path): Path => motionPath(track.id, 'segments', ...keys);
const named = (what: Text, index: number): Text => words.ofSegment({ what, number: index + 1 });
const faultOf = (index: number): Text | undefined =>
  timing.faults.find(({ path }) => at(index).every((key, i) => path[i] === key))?.text;

function store(changed: readonly MotionSegmentEntry[], chosen?: number): void {
  if (timing.change((project) => setAt(project, at(), changed))) timing.segment = chosen;
}

function newMove(): Real {
  const usual = track.rotary ? 30 : significant(Math.abs(track.waypoints.at(0)?.position ?? 0) / 10, 1) || 0.05;
  return suggestedMove(segments, document.scope, usual);
}

const insert = (index: number, move?: Real): void => store(withSegmentAt(segments, index, move), index);
const setKind = (index: number, kind: string): void =>
  store(segments.with(index, withKind(segments[index], kind as SegmentKind, newMove())), index);

const menuOf = (index: number): Menu => [
  [
    { label: words.insertMove, run: () => insert(index, newMove()) },
    { label: words.insertDwell, run: () => insert(index) },
  ],
  [
    { label: words.earlier, disabled: index === 0, run: () => store(withSwapped(segments, index - 1), index - 1) },
    {
      label: words.later,
      disabled: index === segments.length - 1,
      run: () => store(withSwapped(segments, index), index + 1),
    },
  ],
];

watch(
  () => timing.segment,
  (index) => index !== undefined && (page.value = Math.floor(index / PAGE_ROWS)),
  { immediate: true },
);
watch(
  () => timing.segment,
  () => table.value?.querySelector('.chosen')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div ref="table" class="segment-table">
    <div class="segment muted small" aria-hidden="true">
      <span />
      <span v-for="word in [timingTexts.duration, words.move, words.law]" :key="word.en" class="truncated">{{
        t(word)
      }}</span>
    </div>
    <div
      v-for="i in rows"
      :key="i"
      class="segment"
      :class="{ chosen: i === timing.segment }"
      role="group"
      :aria-label="t(words.segment({ number: i + 1 }))"
    >
      <span class="number muted small numeric">{{ i + 1 }}</span>
      <div class="values" @focusin="timing.segment = i">
        <FormField :path="at(i, 'duration')" :label="named(timingTexts.duration, i)" bare />
        <FormField :path="at(i, 'move')" :label="named(words.move, i)" :placeholder="0" bare />
        <SelectField
          :model-value="kindOf(segments[i]) as string"
          :label="named(words.law, i)"
          :choices="KINDS"
          bare
          @update:model-value="setKind(i, $event)"
        />
      </div>
      <MenuButton :label="named(words.actions, i)" :icon="EllipsisVertical" icon-only :menu="() => menuOf(i)" />
      <IconButton
        :icon="X"
        :label="named(words.remove, i)"
        :disabled="segments.length === 1"
        @click="store(segments.toSpliced(i, 1))"
      />
      <div
        v-if="settingsOf(kindOf(segments[i])).length > 0"
        class="below row muted small"
        @focusin="timing.segment = i"
      >
        <FormField v-for="key in settingsOf(kindOf(segments[i]))" :key="key" :path="at(i, key)" :label="words[key]" />
      </div>
      <p v-if="faultOf(i)" class="below fault small" aria-hidden="true">{{ t(faultOf(i) ?? '') }}</p>
    </div>
  </div>
  <RowPager v-model="page" :count="segments.length" />
  <div class="add row">
    <button type="button" class="button" @click="insert(segments.length, newMove())">
      <Plus />{{ t(words.addMove) }}
    </button>
    <button type="button" class="button" @click="insert(segments.length)"><Plus />{{ t(words.addDwell) }}</button>
  </div>
</template>

<style scoped>
.segment-table {
  --control-height: 24px;
  --field-width: 56px;
}

.segment {
  display: grid;
  grid-template-columns: minmax(14px, auto) minmax(0, 4fr) minmax(0, 6fr) minmax(0, 8fr) 24px 24px;
  align-items: start;
  gap: 2px 3px;
  padding: 2px 0 2px 2px;
  border-radius: var(--radius);
}

.chosen {
  background: var(--accent-soft);
}

.number {
  line-height: var(--control-height);
  text-align: center;
}

.values {
  display: contents;
}

.below {
  grid-column: 2 / 5;
  justify-content: end;
  gap: 12px;
}

.fault {
  color: var(--danger);
}

/* The message stands below the row, where it has room. */
.segment :deep(.error) {
  position: absolute;
  clip-path: inset(50%);
}

.add {
  flex-wrap: wrap;
}
</style>
