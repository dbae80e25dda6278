<script setup lang="ts">
import { gearTexts } from '../../shared/basics/i18n/texts/gears.ts';
import { GEAR_DEFAULTS, type Gear } from '../../shared/project/model/gear.ts';
import type { GearAnalysis } from '../../shared/results/gears.ts';
import ProjectField from '../common/fields/ProjectField.vue';
import PanelSection from '../common/PanelSection.vue';
import { asPlaceholder, useParts } from '../parts/use-parts.ts';
import { gearTabTexts, partTabTexts } from '../texts/part-tabs.ts';

defineProps<{ type: Gear['type']; solved?: GearAnalysis }>();
const { at } = useParts('gear');
</script>

<template>
  <PanelSection :title="type === 'train' ? gearTexts.speed : gearTabTexts.speedAndInertia">
    <ProjectField
      :path="at('speed')"
      :label="gearTexts.inputSpeed"
      quantity="angularVelocity"
      optional
      :placeholder="partTabTexts.none"
    />
    <template v-if="type !== 'train'">
      <ProjectField
        :path="at('faceWidth')"
        :label="gearTexts.faceWidth"
        quantity="length"
        optional
        :placeholder="solved?.type === 'train' ? undefined : asPlaceholder(solved?.gear.faceWidth)"
      />
      <ProjectField
        :path="at('density')"
        :label="gearTabTexts.density"
        quantity="density"
        optional
        :placeholder="GEAR_DEFAULTS.density"
      />
    </template>
    <ProjectField
      v-if="type === 'planetary'"
      :path="at('carrierInertia')"
      :label="gearTabTexts.carrierInertia"
      quantity="inertia"
      optional
      :placeholder="0"
    />
  </PanelSection>
</template>
