<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import { gearTexts } from '../../shared/basics/i18n/texts/gears.ts';
import { stageIds } from '../../shared/edit/gears.ts';
import type { TrainEntry } from '../../shared/project/schema/gears.ts';
import IconButton from '../common/IconButton.vue';
import PanelSection from '../common/PanelSection.vue';
import { labelsOf } from '../form/choices.ts';
import FormField from '../form/FormField.vue';
import { useParts } from '../parts/use-parts.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { gearTabTexts } from '../texts/part-tabs.ts';

const { entry } = defineProps<{ entry: TrainEntry }>();
const document = useDocument();
const { at, entries } = useParts('gear');

const stages = computed(() => stageIds(document.project));

/** A stage that is not in the train yet, if there is one. */
const next = computed(() => stages.value.find((id) => !entry.stages.includes(id)) ?? stages.value.at(-1));
</script>

<template>
  <PanelSection :title="gearTexts.stages">
    <template #actions>
      <IconButton
        :icon="Plus"
        :label="gearTabTexts.addStage"
        :disabled="next === undefined"
        @click="document.set(at('stages', entry.stages.length), next)"
      />
    </template>
    <div v-for="(_, i) in entry.stages" :key="i" class="stage row">
      <FormField
        class="spacer"
        :path="at('stages', i)"
        :label="gearTabTexts.stageNumber({ number: i + 1 })"
        :labels="labelsOf(entries)"
        :only="(id) => stages.includes(String(id))"
      />
      <IconButton
        :icon="X"
        :label="gearTabTexts.removeStage({ number: i + 1 })"
        :disabled="entry.stages.length === 1"
        @click="document.set(at('stages', i), undefined)"
      />
    </div>
    <p class="muted small">{{ t(gearTabTexts.stagesHint) }}</p>
  </PanelSection>
</template>

<style scoped>
.stage {
  --field-width: 170px;
}
</style>
