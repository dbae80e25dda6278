<script setup lang="ts">
import { computed } from 'vue';
import { joined, type Text } from '../../shared/basics/i18n/text.ts';
import { frictionTexts } from '../../shared/basics/i18n/texts/link-inputs.ts';
import { own } from '../../shared/basics/names.ts';
import { jointsWith, lacksRadius, withTypicalFriction } from '../../shared/edit/friction.ts';
import { hasFriction } from '../../shared/presentation/content/linkage/forces.ts';
import { partLabel } from '../../shared/project/wording.ts';
import NoticeLine from '../common/NoticeLine.vue';
import FormField from '../form/FormField.vue';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { forceTexts } from '../texts/mechanism.ts';
import AllJointsField from './AllJointsField.vue';
import MissingRadius from './MissingRadius.vue';

const COLUMNS = [
  { key: 'friction', label: forceTexts.coefficient },
  { key: 'radius', label: forceTexts.radius },
  { key: 'length', label: forceTexts.padLength },
] as const;

const [document, analysis] = [useDocument(), useAnalysis()];

const labelOf = (id: string): Text => partLabel(own(document.project.linkage?.joints, id)?.label, id);
const joints = computed(() => jointsWith(document.project, 'friction'));
const columns = computed(() =>
  COLUMNS.map((column) => ({ ...column, ids: jointsWith(document.project, column.key) })).filter(
    ({ ids }) => ids.length > 0,
  ),
);
const frictionless = computed(
  () => !!analysis.result && !hasFriction(analysis.result) && !analysis.result.linkage?.joints.some(lacksRadius),
);

const fillIn = (): boolean => document.edit(withTypicalFriction(analysis.result?.linkage?.size ?? 1));
</script>

<template>
  <section class="card wide" :aria-label="t(forceTexts.frictionTitle)">
    <header class="card-header">
      <h3>{{ t(forceTexts.frictionTitle) }}</h3>
    </header>
    <div class="card-body stack">
      <NoticeLine v-if="frictionless" kind="info">
        {{ t(forceTexts.noFriction) }}
        <template #actions>
          <button type="button" class="button" @click="fillIn">{{ t(forceTexts.typical) }}</button>
        </template>
      </NoticeLine>
      <table>
        <thead class="muted small">
          <tr>
            <th scope="col">{{ t(forceTexts.joint) }}</th>
            <th v-for="{ key, label } in columns" :key="key" scope="col">{{ t(label) }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-if="joints.length > 1" class="all">
            <th scope="row">{{ t(frictionTexts.allJoints) }}</th>
            <td v-for="{ key, label } in columns" :key="key">
              <AllJointsField :name="key" :label="joined([frictionTexts.allJoints, label], ': ')" bare />
            </td>
          </tr>
          <tr v-for="id in joints" :key="id">
            <th scope="row" class="truncated">{{ t(labelOf(id)) }}</th>
            <td v-for="{ key, label, ids } in columns" :key="key">
              <FormField
                v-if="ids.includes(id)"
                :path="['linkage', 'joints', id, key]"
                :label="joined([labelOf(id), label], ': ')"
                bare
              />
            </td>
          </tr>
        </tbody>
      </table>
      <MissingRadius />
    </div>
  </section>
</template>

<style scoped>
/* Once there are results, they come first. */
.card {
  order: 1;
}

table {
  width: 100%;
  border-collapse: collapse;
  table-layout: fixed;
}

th,
td {
  padding: 2px 0 2px 8px;
  font-weight: 500;
  text-align: left;
  vertical-align: baseline;
}

.all > * {
  padding-bottom: 6px;
  border-bottom: 1px solid var(--line);
}

.all + tr > * {
  padding-top: 6px;
}

th:first-child {
  width: 18%;
  padding-left: 0;
}
</style>
