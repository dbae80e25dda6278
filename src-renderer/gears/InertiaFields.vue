<script setup lang="ts">
import { gearTexts } from '../../shared/basics/i18n/texts/gears.ts';
import { type Gear } from '../../shared/project/model/gear.ts';
import type { GearAnalysis } from '../../shared/results/gears.ts';
import PanelSection from '../common/PanelSection.vue';
import FormField from '../form/FormField.vue';
import { asPlaceholder, useParts } from '../parts/use-parts.ts';
import { gearTabTexts, partTabTexts } from '../texts/part-tabs.ts';

defineProps<{ type: Gear['type']; solved?: GearAnalysis }>();
const { at } = useParts('gear');
</script>

<template>
  <PanelSection :title="type === 'train' ? gearTexts.speed : gearTabTexts.speedAndInertia">
    <FormField :path="at('speed')" :label="gearTexts.inputSpeed" :placeholder="partTabTexts.none" />
    <template v-if="type !== 'train'">
      <FormField
        :path="at('faceWidth')"
        :label="gearTexts.faceWidth"
        :placeholder="solved?.type === 'train' ? undefined : asPlaceholder(solved?.gear.faceWidth)"
      />
      <FormField :path="at('density')" :label="gearTabTexts.density" />
    </template>
    <FormField v-if="type === 'planetary'" :path="at('carrierInertia')" :label="gearTabTexts.carrierInertia" />
  </PanelSection>
</template>
