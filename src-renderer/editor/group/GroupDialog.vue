<script setup lang="ts">
import { computed, ref, useId } from 'vue';
import { attempt } from '../../../shared/basics/fault.ts';
import { worldPoints, type Draft } from '../../../shared/edit/draft.ts';
import { viewBoxOf } from '../../../shared/presentation/drawing/svg.ts';
import CheckField from '../../common/fields/CheckField.vue';
import QuantityField from '../../common/fields/QuantityField.vue';
import SelectField from '../../common/fields/SelectField.vue';
import ModalDialog from '../../common/ModalDialog.vue';
import NoticeLine from '../../common/NoticeLine.vue';
import DrawingLayer from '../../common/viewport/DrawingLayer.vue';
import { addDyad, DYAD_KINDS, hasTwoAssemblies, type DyadKind, type Pivot } from '../../edit/dyads.ts';
import { withDefaultGravity } from '../../edit/gravity.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';
import { t } from '../../stores/settings.ts';
import { commonTexts } from '../../texts/common.ts';
import { groupTexts } from '../../texts/drawing-tools.ts';
import { useSubject } from '../subject.ts';
import CoordinatesField from './CoordinatesField.vue';
import GroupPreview from './GroupPreview.vue';
import { DYAD_PICTURES, PICTURE_BOX } from './pictures.ts';
import { startingDyad } from './starting-dyad.ts';

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ close: [] }>();
const [document, analysis, subject] = [useDocument(), useAnalysis(), useSubject()];
const kindName = useId();

const points = [...worldPoints(draft).keys()];
const pivotChoices = [
  ...points.map((name) => ({ value: name, label: name })),
  { value: '', label: groupTexts.newSupport },
];
const linkChoices = draft.linkage.links.map(({ id, label }) => ({ value: id, label }));

const dyad = ref(startingDyad(draft, 'RRR', subject.point));
/** The pivot that a click in the preview sets. */
const picking = ref(0);
const words = computed(() => groupTexts.kinds[dyad.value.kind]);
const outcome = computed(() => attempt(() => addDyad(draft, dyad.value)));

function choose(kind: DyadKind): void {
  const [first] = dyad.value.pivots;
  dyad.value = startingDyad(draft, kind, typeof first === 'string' ? first : undefined);
  picking.value = 0;
}

/** A new support is placed by the next click. */
function attach(i: number, name: string): void {
  const { pivots } = startingDyad(draft, dyad.value.kind);
  dyad.value.pivots[i] = name || (typeof pivots[i] === 'string' ? [0, 0] : pivots[i]);
  picking.value = i;
}

function pick(pivot: Pivot): void {
  if (words.value.pivots.length === 0) return;
  const i = typeof pivot === 'string' ? picking.value : words.value.pivots.length - 1;
  dyad.value.pivots[i] = pivot;
  picking.value = (i + 1) % words.value.pivots.length;
}

function add(): void {
  const made = outcome.value;
  if (
    made.ok &&
    analysis.unreadable.size === 0 &&
    document.edit((project) => withDefaultGravity(project, made.value.project))
  )
    emit('close');
}
</script>

<template>
  <ModalDialog :title="groupTexts.title" :width="860" :height="640" @close="emit('close')">
    <div class="kinds" role="radiogroup" :aria-label="t(groupTexts.kind)">
      <label v-for="kind in DYAD_KINDS" :key="kind" class="card">
        <input type="radio" :name="kindName" :checked="kind === dyad.kind" @change="choose(kind)" />
        <svg :viewBox="viewBoxOf(PICTURE_BOX)" aria-hidden="true"><DrawingLayer :drawing="DYAD_PICTURES[kind]" /></svg>
        <b>{{ t(groupTexts.kinds[kind].code) }}</b>
        <span class="muted small">{{ t(groupTexts.kinds[kind].name) }}</span>
      </label>
    </div>
    <div class="work">
      <div class="fields stack scroll" @keydown.enter.prevent="add">
        <template v-for="(label, i) in words.pivots" :key="`pivot ${i}`">
          <SelectField
            :label="label"
            :choices="pivotChoices"
            :model-value="typeof dyad.pivots[i] === 'string' ? dyad.pivots[i] : ''"
            @update:model-value="attach(i, $event)"
          />
          <CoordinatesField
            v-if="typeof dyad.pivots[i] !== 'string'"
            v-model="dyad.pivots[i]"
            :label="groupTexts.support"
          />
        </template>
        <template v-for="(label, i) in words.lengths" :key="`length ${i}`">
          <QuantityField
            :label="label"
            quantity="length"
            :model-value="dyad.lengths[i]"
            @update:model-value="dyad.lengths[i] = $event ?? 0"
          />
        </template>
        <template v-for="(label, i) in words.guides" :key="`guide ${i}`">
          <SelectField v-model="dyad.guides[i].link" :label="label" :choices="linkChoices" />
          <CoordinatesField v-model="dyad.guides[i].through" :label="groupTexts.through" />
          <QuantityField
            :label="groupTexts.guideAngle"
            quantity="angle"
            :model-value="dyad.guides[i].angle"
            @update:model-value="dyad.guides[i].angle = $event ?? 0"
          />
        </template>
        <QuantityField
          v-if="dyad.kind === 'RPP'"
          :label="groupTexts.slotAngle"
          quantity="angle"
          :model-value="dyad.slotAngle"
          @update:model-value="dyad.slotAngle = $event ?? 0"
        />
        <CheckField v-if="hasTwoAssemblies(dyad.kind)" v-model="dyad.flipped" :label="groupTexts.flipped" />
      </div>
      <div class="preview card">
        <GroupPreview :key="dyad.kind" :before="draft" :after="outcome.ok ? outcome.value : undefined" @pick="pick" />
        <NoticeLine class="small" :kind="outcome.ok ? 'info' : 'bad'" role="status">
          {{ t(outcome.ok ? groupTexts[words.pivots.length > 0 ? 'pickHint' : 'guideHint'] : outcome.faults[0].text) }}
        </NoticeLine>
      </div>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">{{ t(commonTexts.cancel) }}</button>
      <button type="button" class="button primary" :disabled="!outcome.ok" @click="add">{{ t(groupTexts.add) }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.kinds {
  display: grid;
  grid-template-columns: repeat(5, 1fr);
  gap: 8px;
}

.kinds .card {
  position: relative;
  align-items: center;
  padding: 6px;
  text-align: center;
}

.kinds .card:has(:checked) {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

.kinds .card:has(:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}

.kinds input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}

.kinds svg {
  height: 82px;
}

.work {
  display: grid;
  flex: 1;
  grid-template-columns: 340px 1fr;
  gap: 14px;
  min-height: 200px;
  margin-top: 8px;
}

.fields {
  --field-width: 180px;
}

.preview {
  overflow: hidden;
}

.preview > .notice {
  height: 40px;
  border-radius: 0;
}
</style>
