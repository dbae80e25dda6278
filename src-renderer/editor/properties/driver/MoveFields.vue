<script setup lang="ts">
import { computed } from 'vue';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { revised, type Draft } from '../../../../shared/edit/draft.ts';
import { setAt } from '../../../../shared/edit/values.ts';
import { quantitiesOf } from '../../../../shared/project/model/coordinate.ts';
import type { Real } from '../../../../shared/project/schema/common.ts';
import { valueAt } from '../../../../shared/project/shape.ts';
import CheckField from '../../../common/fields/CheckField.vue';
import { motionPath } from '../../../edit/driver-starts.ts';
import { setReturn, withReturnFollowing, type SimpleMove } from '../../../edit/motion.ts';
import type { Reshaped } from '../../../edit/reshape.ts';
import { resize } from '../../../edit/resize.ts';
import { useForm } from '../../../form/context.ts';
import FormField from '../../../form/FormField.vue';
import { driverPanelTexts } from '../../../texts/driver-editing.ts';
import { fieldTexts } from '../../../texts/fields.ts';
import { useEditor } from '../../store.ts';
import MeasureField from '../MeasureField.vue';

/** A motion that is one move, with or without its return. */
const { id, simple } = defineProps<{ id: string; simple: SimpleMove }>();
const [editor, { change }] = [useEditor(), useForm()];

const startPath = computed(() => [...motionPath(id), 'start']);
const keyPath = (key: string) => [...motionPath(id), 'segments', simple.out, key];
const law = computed(() => simple.segments[simple.out].law);

type CoordinateQuantity = ReturnType<typeof quantitiesOf>['position'];

/** The ends of the move in numbers. They stay while a value is bad, so that the field does not vanish under the user. */
const ends = computed<{ from: number; to: number; quantity: CoordinateQuantity } | undefined>((last) => {
  const { motion, coordinate } = editor.draft?.linkage.drivers.find((driver) => driver.id === id) ?? {};
  if (motion?.type !== 'segments') return last;
  const to = motion.start + motion.segments[simple.out].move;
  return { from: motion.start, to, quantity: quantitiesOf(coordinate).position };
});

/** The other end stays where it is, unless the move is an expression. */
function setFrom(from: Real | undefined, gesture?: string): void {
  change((project) => {
    const [was = 0, move] = [startPath.value, keyPath('move')].map((path) => valueAt(project, path));
    const started = setAt(project, startPath.value, from);
    if (typeof from !== 'number' || typeof was !== 'number' || typeof move !== 'number') return started;
    return setAt(started, keyPath('move'), significant(was + move - from, 10));
  }, gesture);
}

function setTo(draft: Draft, to: number): Reshaped {
  const sizes = [{ path: keyPath('move'), value: to - (ends.value?.from ?? 0) }];
  const { project, locked } = resize(draft.project, sizes, draft.linkage.size);
  return { draft: revised(draft, withReturnFollowing(draft.project, project, id)), locked, stopped: false };
}
</script>

<template>
  <FormField :path="startPath" :label="fieldTexts.from" :write="setFrom" />
  <MeasureField v-if="ends" :label="fieldTexts.to" :quantity="ends.quantity" :value="ends.to" :apply="setTo" />
  <FormField :path="keyPath('move')" required />
  <CheckField
    :label="driverPanelTexts.returns"
    :model-value="simple.back !== undefined"
    @update:model-value="change((project) => setReturn(project, id, $event))"
  />
  <FormField :path="keyPath('duration')" :label="driverPanelTexts.moveTime" />
  <FormField :path="keyPath('law')" :only="(option) => typeof option === 'string' || option === law" />
  <FormField v-if="law === 'trapezoidal' || law === 's-curve'" :path="keyPath('ramp')" />
  <FormField v-if="law === 's-curve'" :path="keyPath('smoothing')" />
</template>
