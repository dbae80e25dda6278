<script setup lang="ts">
import type { Facts } from '../../../shared/presentation/content/blocks.ts';
import { factText } from '../../../shared/presentation/content/present.ts';
import { t, useSettings } from '../../stores/settings.ts';
import SymbolText from '../SymbolText.vue';
import VerdictIcon from '../VerdictIcon.vue';

defineProps<{ facts: Facts }>();

/** A value of more characters is a sentence, and has a line of its own. */
const LONGEST_VALUE = 28;

const settings = useSettings();
</script>

<template>
  <section class="card" :data-block="facts.id" :aria-label="t(facts.title)">
    <header class="card-header">
      <h3>{{ t(facts.title) }}</h3>
    </header>
    <dl>
      <div v-for="(fact, i) in facts.facts" :key="i" class="fact" :class="fact.verdict">
        <dt>{{ t(fact.label) }} <SymbolText v-if="fact.symbol" class="symbol muted" :symbol="fact.symbol" /></dt>
        <dd
          class="value row"
          :class="{
            numeric: typeof fact.value === 'number',
            sentence: factText(fact, settings.display).length > LONGEST_VALUE,
          }"
        >
          <VerdictIcon v-if="fact.verdict" :kind="fact.verdict" />{{ factText(fact, settings.display) }}
        </dd>
        <dd v-if="fact.note && t(fact.note) !== factText(fact, settings.display)" class="note muted small">
          <SymbolText :symbol="fact.note" />
        </dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
dl {
  padding: 0 var(--gap) 4px;
}

.fact {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: center;
  gap: 0 var(--gap);
  padding: 5px 0;
  border-top: 1px solid var(--grid);
  overflow-wrap: anywhere;
}

.symbol {
  margin-left: 2px;
  font-style: italic;
}

.value {
  font-weight: 600;
}

.sentence,
.note {
  grid-column: 1 / -1;
  font-weight: 400;
}

.bad .value {
  color: var(--danger);
}
</style>
