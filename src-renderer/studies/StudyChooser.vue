<script setup lang="ts">
import { Spline } from '@lucide/vue';
import { studyKinds } from '../../shared/basics/i18n/texts/studies.ts';
import { useCommands } from '../app/commands.ts';
import { t } from '../stores/settings.ts';
import { studyPurposes, studyTabTexts } from '../texts/studies-tab.ts';
import { synthesisTexts } from '../texts/synthesis.ts';
import { useKinds } from './kinds.ts';

/** What a project without studies shows: every kind, with what it is for. */
const [groups, commands] = [useKinds(), useCommands()];
const TITLES = [studyTabTexts.improve, studyTabTexts.synthesise];
</script>

<template>
  <div class="scroll">
    <section v-for="(kinds, i) in groups" :key="i" class="stack">
      <h2>{{ t(TITLES[i]) }}</h2>
      <p v-if="kinds[0].disabled" class="muted">{{ t(studyTabTexts.needsParameters) }}</p>
      <div class="kinds">
        <button v-if="i === 1" type="button" class="card" @click="commands.run('synthesise')">
          <strong class="row"><Spline />{{ t(synthesisTexts.title) }}</strong>
          <span class="muted">{{ t(synthesisTexts.purpose) }}</span>
        </button>
        <button
          v-for="{ type, icon, disabled, add } in kinds"
          :key="type"
          type="button"
          class="card"
          :disabled="disabled"
          @click="add"
        >
          <strong class="row"><component :is="icon" />{{ t(studyKinds[type]) }}</strong>
          <span class="muted">{{ t(studyPurposes[type]) }}</span>
        </button>
      </div>
    </section>
  </div>
</template>

<style scoped>
section {
  max-width: 940px;
  margin: 32px auto;
  padding: 0 24px;
}

.kinds {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(250px, 1fr));
  gap: 10px;
}

.card {
  gap: 6px;
  padding: 14px;
  text-align: left;
  cursor: pointer;
}

.card:hover:enabled {
  border-color: var(--accent);
}

.card:disabled {
  opacity: 0.45;
  cursor: default;
}

strong {
  gap: 8px;
  font-weight: 600;
}

strong > svg {
  color: var(--accent);
}
</style>
