<script setup lang="ts">
import { computed } from 'vue';
import { decimalsFor, formatExponent, formatFixed } from '../../../shared/basics/i18n/number.ts';
import { shown } from '../../../shared/basics/units/display.ts';
import { THEME } from '../../../shared/presentation/drawing/style.ts';
import { spanOf } from '../../../shared/results/statistics.ts';
import { useSelection } from '../../stores/selection.ts';
import { t, useSettings } from '../../stores/settings.ts';
import SymbolText from '../SymbolText.vue';
import { dashPixels, type Trace } from './chart-canvas.ts';

/** Names the curves, each with its value at `row` of `rows` if it has so many. A click selects the curve's part. */
const { traces, largest, row, rows } = defineProps<{
  traces: readonly Trace[];
  /** The greatest magnitude on the axis, which sets the decimals. */
  largest: number;
  row?: number;
  rows?: number;
}>();

/** Dashes are shortened so that a whole pattern fits the sample. */
const SAMPLE_SCALE = 0.55;
const DIGITS = 4;

const [settings, selection] = [useSettings(), useSelection()];

const decimals = computed(() => decimalsFor(largest, DIGITS));
const isExtreme = computed(() => largest < 1e-5 || largest >= 1e9);

const entries = computed(() => {
  const named = traces.map((trace) => ({
    ...trace,
    name: trace.curve.label ?? trace.curve.y.symbol ?? trace.curve.y.label,
  }));
  // Curves that are called alike and look alike, such as the two sides of a band, are listed once.
  const keys = named.map(({ name, tone, dash }) => `${t(name)} ${tone} ${dash}`);
  return named
    .filter(({ name }, i) => t(name) !== '' && keys.indexOf(keys[i]) === i)
    .map((entry) => {
      const { values, quantity } = entry.curve.y;
      const written = (value: number): string =>
        isExtreme.value
          ? formatExponent(shown(value, quantity, settings.display), settings.language, DIGITS)
          : formatFixed(shown(value, quantity, settings.display), settings.language, decimals.value);
      const [low, high] = spanOf(values);
      return {
        ...entry,
        dashes: dashPixels(entry.dash)
          .map((run) => run * SAMPLE_SCALE)
          .join(),
        width: Math.max(written(low).length, written(high).length) - (decimals.value > 0 ? 0.5 : 0),
        valueAt: values.length === rows ? (at: number) => written(values[at]) : undefined,
      };
    });
});
</script>

<template>
  <ul class="legend small">
    <li v-for="({ curve, tone, emphasis, name, dashes, width, valueAt }, i) in entries" :key="i" :class="emphasis">
      <component
        :is="curve.y.part ? 'button' : 'span'"
        class="entry"
        :title="t(curve.y.label)"
        :tabindex="curve.y.part && -1"
        @click="curve.y.part && selection.toggle(curve.y.part)"
      >
        <svg width="20" height="8" aria-hidden="true">
          <circle v-if="curve.style === 'points'" cx="10" cy="4" r="3" :fill="THEME(tone)" />
          <path v-else d="M1 4H19" :stroke="THEME(tone)" :stroke-dasharray="dashes" />
        </svg>
        <SymbolText class="name" :symbol="name" />
        <span v-if="valueAt" class="value muted numeric" :style="{ width: `${width}ch` }">
          <span>{{ row === undefined ? '' : valueAt(row) }}</span>
        </span>
      </component>
    </li>
  </ul>
</template>

<style scoped>
.legend {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  max-height: 88px;
  padding: 0 8px 6px;
  overflow-y: auto;
  list-style: none;
}

.entry {
  display: flex;
  align-items: center;
  gap: 4px;
  height: 20px;
  padding: 0 4px;
  border: 0;
  border-radius: 4px;
  background: none;
  white-space: nowrap;
}

button:hover {
  background: var(--hover);
  cursor: pointer;
}

.marked .entry {
  background: var(--accent-soft);
}

.hidden {
  opacity: 0.35;
}

path {
  stroke-linecap: round;
  stroke-width: 1.7;
}

.name {
  font-size: 12.5px;
}

.value {
  position: relative;
  height: 16px;
  text-align: left;
}

/* Out of the flow, so that a new value lays out nothing but itself. */
.value span {
  position: absolute;
  width: inherit;
  height: inherit;
  contain: size layout;
}
</style>
