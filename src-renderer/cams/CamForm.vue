<script setup lang="ts">
import { camTexts, followerNames } from '../../shared/basics/i18n/texts/cams.ts';
import { DEFAULT_SPRING_MARGIN } from '../../shared/project/model/cam.ts';
import type { CamEntry } from '../../shared/project/schema/cams.ts';
import type { CamAnalysis } from '../../shared/results/cams.ts';
import ProjectField from '../common/fields/ProjectField.vue';
import SelectField from '../common/fields/SelectField.vue';
import PanelSection from '../common/PanelSection.vue';
import { withFollower } from '../edit/cams.ts';
import { asPlaceholder, useParts } from '../parts/use-parts.ts';
import { useDocument } from '../stores/document.ts';
import { partTabTexts } from '../texts/part-tabs.ts';
import CamSizeFields from './CamSizeFields.vue';
import SegmentRows from './SegmentRows.vue';

defineProps<{ entry: CamEntry; solved?: CamAnalysis }>();

const FOLLOWERS = Object.entries(followerNames).map(([value, label]) => ({
  value: value as CamEntry['follower'],
  label,
}));
const ROTATIONS = [
  { value: 'counter-clockwise', label: camTexts.counterClockwise },
  { value: 'clockwise', label: camTexts.clockwise },
];

const document = useDocument();
const { at, replace } = useParts('cam');
</script>

<template>
  <PanelSection class="choices" :title="camTexts.cam">
    <SelectField
      :label="camTexts.follower"
      :choices="FOLLOWERS"
      :model-value="entry.follower"
      @update:model-value="replace(withFollower(entry, $event))"
    />
    <SelectField
      :label="camTexts.rotation"
      :choices="ROTATIONS"
      :model-value="entry.rotation ?? 'counter-clockwise'"
      @update:model-value="document.set(at('rotation'), $event)"
    />
  </PanelSection>
  <SegmentRows :entry="entry" />
  <CamSizeFields :entry="entry" :solved="solved" />
  <PanelSection :title="camTexts.forces">
    <ProjectField
      :path="at('speed')"
      :label="camTexts.speed"
      quantity="angularVelocity"
      optional
      :placeholder="asPlaceholder(solved?.cam.speed) ?? partTabTexts.none"
    />
    <ProjectField :path="at('mass')" :label="camTexts.mass" quantity="mass" optional :placeholder="partTabTexts.none" />
    <ProjectField :path="at('load')" :label="camTexts.load" quantity="force" optional :placeholder="0" />
    <ProjectField
      :path="at('spring', 'preload')"
      :label="camTexts.preload"
      quantity="force"
      optional
      :placeholder="asPlaceholder(solved?.forces?.preload)"
    />
    <ProjectField
      :path="at('spring', 'rate')"
      :label="camTexts.rate"
      quantity="stiffness"
      optional
      :placeholder="asPlaceholder(solved?.forces?.rate)"
    />
    <ProjectField
      :path="at('spring', 'margin')"
      :label="camTexts.margin"
      quantity="number"
      optional
      :placeholder="DEFAULT_SPRING_MARGIN"
    />
  </PanelSection>
</template>

<style scoped>
.choices {
  --field-width: 176px;
}
</style>
