<script setup lang="ts">
import { applyCure } from '../../shared/edit/cure.ts';
import type { Cure } from '../../shared/results/results.ts';
import { fractionAt } from '../../shared/results/timeline.ts';
import NoticeLine from '../common/NoticeLine.vue';
import { useCursor } from '../stores/cursor.ts';
import { useDocument } from '../stores/document.ts';
import { t } from '../stores/settings.ts';
import { resultTexts } from '../texts/mechanism.ts';
import type { StatusMessage } from './status-messages.ts';

/** One problem or warning in full, with a button for each of its cures. */
defineProps<{ remark: StatusMessage }>();

const [document, cursor] = [useDocument(), useCursor()];

function goTo({ from, to }: NonNullable<StatusMessage['interval']>): void {
  cursor.moveToRow(Math.round(fractionAt(cursor.timeline, (from + to) / 2) * cursor.steps));
}

const apply = (cure: Cure): boolean => document.edit((project) => applyCure(project, cure));
</script>

<template>
  <NoticeLine class="remark" :kind="remark.kind">
    {{ t(remark.text) }}
    <template #actions>
      <div v-if="remark.interval || remark.cures?.length" class="actions">
        <button v-if="remark.interval" type="button" class="button quiet" @click="goTo(remark.interval)">
          {{ t(resultTexts.goThere) }}
        </button>
        <button
          v-for="(cure, i) in remark.cures"
          :key="i"
          type="button"
          class="button"
          :disabled="remark.outdated"
          @click="apply(cure)"
        >
          {{ t(cure.label) }}
        </button>
      </div>
    </template>
  </NoticeLine>
</template>

<style scoped>
.notice.remark {
  min-height: 25px;
  padding: 1px var(--gap);
  border-radius: 0;
  color: var(--text);
  line-height: 1.3;
}

.remark + .remark {
  border-top: 1px solid var(--line);
}

.actions {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: 2px 6px;
  max-width: 50%;
}

/* A solve is usually over in a moment, and the buttons should not flash for it. */
.button:disabled {
  transition: opacity 0s 0.4s;
}
</style>
