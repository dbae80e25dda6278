<script setup lang="ts">
import { computed } from 'vue';
import EmptyState from '../common/EmptyState.vue';
import SegmentedControl from '../common/SegmentedControl.vue';
import SplitPane from '../common/SplitPane.vue';
import TransportBar from '../common/TransportBar.vue';
import FieldList from '../form/FieldList.vue';
import MechanismView from '../mechanism/MechanismView.vue';
import { useResult } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { driveTabTexts as words } from '../texts/drive-tab.ts';
import BalancePanel from './BalancePanel.vue';
import { energyForm, flywheelForm, motionForm } from './drive-forms.ts';
import DriveResults from './DriveResults.vue';
import LoadsPanel from './loads/LoadsPanel.vue';
import MotorPanel from './MotorPanel.vue';
import SizingPanel from './sizing/SizingPanel.vue';
import { DRIVE_VIEWS, useDriveView } from './views.ts';

const [document, at] = [useDocument(), useDriveView()];
const result = useResult(() => DRIVE_VIEWS[at.view].series);
const choices = computed(() => at.offered.map((value) => ({ value, label: DRIVE_VIEWS[value].label })));
const sizing = computed(() => result.value?.sizing?.find(({ id }) => id === at.driver));
</script>

<template>
  <EmptyState v-if="!document.project.linkage" :title="words.noLinkage" :hint="words.noLinkageHint" />
  <template v-else>
    <div class="toolbar"><SegmentedControl v-model="at.view" :label="words.views" :choices="choices" /></div>
    <SplitPane :share="32">
      <template #first>
        <div class="column scroll">
          <div :key="at.view" class="form stack">
            <LoadsPanel v-if="at.view === 'loads'" v-model="at.load" />
            <template v-else-if="at.view === 'sizing'">
              <SizingPanel v-if="at.driver !== undefined" v-model="at.driver" :sizing="sizing" />
            </template>
            <template v-else-if="at.view === 'energy'">
              <FieldList :fields="energyForm()" />
              <p class="muted small">{{ t(words.energyHint) }}</p>
            </template>
            <template v-else-if="at.view === 'flywheel'">
              <FieldList :fields="flywheelForm(document.project)" />
              <p class="muted small">{{ t(words.regimeHint) }}</p>
            </template>
            <MotorPanel v-else-if="at.view === 'motor'" :drive="result?.drive" />
            <template v-else-if="at.view === 'motion'">
              <FieldList :fields="motionForm(document.project)" />
              <p class="muted small">{{ t(words.motionHint) }}</p>
            </template>
            <BalancePanel v-else :drive="result?.drive" />
          </div>
          <div class="drawing"><MechanismView purpose="timing" /></div>
        </div>
      </template>
      <template #second>
        <DriveResults v-if="result" :result="result" :sizing="sizing" />
        <div v-else class="spacer" />
        <TransportBar />
      </template>
    </SplitPane>
  </template>
</template>

<style scoped>
.column,
.drawing {
  display: flex;
  flex-direction: column;
}

.drawing {
  flex: 1 0 240px;
  border-top: 1px solid var(--line);
}

.form {
  flex: none;
  --field-width: 52%;
  padding: var(--gap);
  background: var(--panel);
}
</style>
