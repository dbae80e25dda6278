<script setup lang="ts">
import { camTexts } from '../../shared/basics/i18n/texts/cams.ts';
import type { CamEntry } from '../../shared/project/schema/cams.ts';
import type { CamAnalysis } from '../../shared/results/cams.ts';
import CheckField from '../common/fields/CheckField.vue';
import ProjectField from '../common/fields/ProjectField.vue';
import PanelSection from '../common/PanelSection.vue';
import { withBestOffset } from '../edit/cams.ts';
import { asPlaceholder, useParts } from '../parts/use-parts.ts';
import { t } from '../stores/settings.ts';
import { camTabTexts, partTabTexts } from '../texts/part-tabs.ts';

defineProps<{ entry: CamEntry; solved?: CamAnalysis }>();
const { at, replace } = useParts('cam');

/** The props of a length that is found if it is left empty. */
const found = (key: string, value: number | undefined) =>
  ({ path: at(key), quantity: 'length', optional: true, placeholder: asPlaceholder(value) }) as const;
</script>

<template>
  <PanelSection :title="camTexts.size">
    <template v-if="entry.follower === 'flat'">
      <ProjectField :label="camTabTexts.curvatureLimit" v-bind="found('minCurvatureRadius', 0)" />
      <ProjectField :label="camTexts.baseRadius" v-bind="found('baseRadius', solved?.baseRadius)" />
    </template>
    <template v-else>
      <ProjectField
        :path="at('maxPressureAngle')"
        :label="camTabTexts.pressureLimit"
        quantity="angle"
        optional
        :placeholder="partTabTexts.none"
      />
      <template v-if="entry.follower === 'rocker'">
        <ProjectField :path="at('armLength')" :label="camTexts.armLength" quantity="length" />
        <ProjectField
          :label="camTexts.centreDistance"
          v-bind="found('centreDistance', solved?.roller?.centreDistance)"
        />
      </template>
      <template v-else>
        <CheckField
          :label="camTabTexts.findBestOffset"
          :model-value="!!entry.bestOffset"
          @update:model-value="replace(withBestOffset(entry, $event))"
        />
        <ProjectField
          v-if="!entry.bestOffset || entry.offset !== undefined"
          :label="camTexts.offset"
          v-bind="found('offset', solved?.roller?.offset)"
        />
      </template>
      <ProjectField
        v-if="entry.follower === 'rocker' || !entry.bestOffset || entry.primeRadius !== undefined"
        :label="camTexts.primeRadius"
        v-bind="found('primeRadius', solved?.roller?.primeRadius)"
      />
      <ProjectField
        :label="camTexts.rollerRadius"
        v-bind="found('rollerRadius', solved?.roller?.advisedRollerRadius)"
      />
    </template>
    <p class="muted small">{{ t(camTabTexts.foundHint) }}</p>
  </PanelSection>
</template>
