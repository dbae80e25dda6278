<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed } from 'vue';
import { own } from '../../../../shared/basics/names.ts';
import type { JointType } from '../../../../shared/project/model/linkage.ts';
import { useTabs } from '../../../app/tabs.ts';
import { jointPath } from '../../../edit/joints/phase.ts';
import { withJointType } from '../../../edit/joints/retype.ts';
import { withGearSource } from '../../../edit/joints/wheels.ts';
import MissingRadius from '../../../forces/MissingRadius.vue';
import { labelsOf } from '../../../form/choices.ts';
import type { FieldSpec, FieldSpecs } from '../../../form/field.ts';
import FieldList from '../../../form/FieldList.vue';
import SectionFields from '../../../form/SectionFields.vue';
import { usePartChoices } from '../../../parts/use-parts.ts';
import { useDocument } from '../../../stores/document.ts';
import { t } from '../../../stores/settings.ts';
import { jointFormTexts } from '../../../texts/joint-editing.ts';
import { useEditor } from '../../store.ts';
import { useBeltOffer } from '../../belt-offer.ts';
import TrackFields from './TrackFields.vue';

/** A joint's fields. Those whose choices or presence depend on others are listed here, and the schema gives the rest. */
const { id } = defineProps<{ id: string }>();
const [document, editor, tabs, parts] = [useDocument(), useEditor(), useTabs(), usePartChoices()];
const beltOffer = useBeltOffer(() => [id]);

const entry = computed(() => own(document.project.linkage?.joints, id));
const field = (key: string, rest?: Partial<FieldSpec>): FieldSpec => ({ path: jointPath(id, key), ...rest });
const isOn = (link: string) => (point: string | number) =>
  own(own(document.project.linkage?.links, link)?.points, String(point)) !== undefined;

const fields = computed<FieldSpecs>(() => {
  const [joint, { cams, gears }] = [entry.value, document.project];
  if (!joint) return [];
  const retype = (type: JointType): boolean => editor.change((project) => withJointType(project, id, type));
  const roles = own<FieldSpec['label'][]>(jointFormTexts.links, joint.type);
  const common: FieldSpecs = [
    field('type', { required: true, write: retype }),
    ...(roles?.map((label, i) => ({ path: jointPath(id, 'links', i), label })) ?? [field('links')]),
    'point' in joint && field('point', { only: isOn(joint.links[1]) }),
  ];
  if (joint.type === 'cam') {
    const only = (name: string | number): boolean => own(cams, String(name))?.follower !== 'flat';
    return [...common, field('axis', { only: isOn(joint.links[0]) }), field('cam', { labels: labelsOf(cams), only })];
  }
  if (joint.type !== 'gear') return common;
  const typeOf = (name: string | number = ''): string => own(gears, String(name))?.type ?? '';
  const source = field('gear', {
    labels: labelsOf(gears),
    placeholder: jointFormTexts.typedRatio,
    only: (name) => ['pair', 'planetary'].includes(typeOf(name)),
    write: (name?: string) => editor.change((project) => withGearSource(project, id, name)),
  });
  const isTyped = joint.gear === undefined;
  return [
    ...common,
    field('carrier'),
    (!isTyped || gears !== undefined) && source,
    (isTyped || joint.ratio !== undefined) && field('ratio', { required: isTyped }),
    typeOf(joint.gear) === 'planetary' && field('mesh', { required: true }),
  ];
});

const CAPTION = ['label', 'symbol'];
const hasTrack = computed(() => entry.value?.type === 'slot' || entry.value?.type === 'slider');
const rest = computed(() => {
  const joint = entry.value;
  if (joint?.type === 'gear')
    return { only: joint.gear === undefined ? ['phase', 'pressureAngle', ...CAPTION] : ['phase', ...CAPTION] };
  return hasTrack.value
    ? { only: ['friction', 'length', ...CAPTION] }
    : { omit: ['type', 'links', 'point', 'axis', 'cam'] };
});

/** The cam or the gears that it uses, which have a tab of their own. */
const source = computed(() => {
  const joint = entry.value;
  if (joint?.type === 'cam') return { kind: 'cam', name: joint.cam, label: jointFormTexts.editCam } as const;
  const name = joint?.type === 'gear' ? joint.gear : undefined;
  return name === undefined ? undefined : ({ kind: 'gear', name, label: jointFormTexts.editGears } as const);
});

function showSource(): void {
  if (!source.value) return;
  parts.ids[source.value.kind] = source.value.name;
  tabs.show(`${source.value.kind}s`);
}
</script>

<template>
  <FieldList :fields="fields" />
  <button v-if="beltOffer" type="button" class="button" @click="beltOffer.run">{{ t(beltOffer.label) }}</button>
  <TrackFields v-if="hasTrack" :id="id" />
  <SectionFields :path="jointPath(id)" v-bind="rest" />
  <MissingRadius :joint="id" />
  <button v-if="source" type="button" class="button" @click="showSource">
    <ArrowRight class="muted" />{{ t(source.label) }}
  </button>
</template>
