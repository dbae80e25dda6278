<script setup lang="ts">
import { gearTexts } from '../../shared/basics/i18n/texts/gears.ts';
import { GEAR_DEFAULTS } from '../../shared/project/model/gear.ts';
import ProjectField from '../common/fields/ProjectField.vue';
import { useParts } from '../parts/use-parts.ts';

const { at } = useParts('gear');
</script>

<template>
  <ProjectField :path="at('module')" :label="gearTexts.module" quantity="length" />
  <slot />
  <ProjectField
    :path="at('pressureAngle')"
    :label="gearTexts.pressureAngle"
    quantity="angle"
    optional
    :placeholder="GEAR_DEFAULTS.pressureAngle"
  />
</template>
