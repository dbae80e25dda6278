<script setup lang="ts">
import { RefreshCw } from '@lucide/vue';
import { conversionTexts } from '../../../../shared/basics/i18n/texts/drivers.ts';
import { MOTOR } from '../../../../shared/edit/motions.ts';
import type { MotionEntry } from '../../../../shared/project/schema/drivers.ts';
import { toTimed } from '../../../../shared/edit/crank.ts';
import { drivableLinks, setDriver } from '../../../edit/draw.ts';
import { motionPath } from '../../../edit/driver-starts.ts';
import { setMotionType } from '../../../edit/drivers.ts';
import FormField from '../../../form/FormField.vue';
import SectionFields from '../../../form/SectionFields.vue';
import { t } from '../../../stores/settings.ts';
import { fieldTexts } from '../../../texts/fields.ts';
import { useEditor } from '../../store.ts';
import { DRIVER } from '../../subject.ts';
import { useDriverEdit } from './use-driver-edits.ts';

/** A single crank. Any motion but a constant speed makes it one of `drivers`. */
const [editor, edit] = [useEditor(), useDriverEdit()];

const setType = (type: MotionEntry['type']): void => edit(({ project }) => setMotionType(project, MOTOR, type));

/** The new crank starts from the angle at which it is drawn, so that nothing moves. */
function setJoint(joint: string): void {
  const link = editor.draft && drivableLinks(editor.draft).find((one) => one.joint === joint)?.link;
  if (link === undefined) editor.set([...DRIVER, 'joint'], joint);
  else edit((draft) => setDriver(draft, link).project);
}
</script>

<template>
  <FormField :path="[...DRIVER, 'joint']" :write="setJoint" />
  <SectionFields :path="DRIVER" :omit="['joint']" />
  <FormField
    :path="[...motionPath(MOTOR), 'type']"
    :label="fieldTexts.motion"
    value="speed"
    :write="setType"
    required
  />
  <button type="button" class="button quiet" @click="edit(({ project }) => toTimed(project))">
    <RefreshCw class="muted" />{{ t(conversionTexts.toTimed) }}
  </button>
</template>

<style scoped>
.button {
  justify-content: flex-start;
}
</style>
