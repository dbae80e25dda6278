<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue';
import { boxAround, type Box } from '../../shared/basics/geometry.ts';
import { mechanismKindTexts } from '../../shared/basics/i18n/texts/generation.ts';
import { formatQuantity } from '../../shared/basics/units/display.ts';
import { figuresOf } from '../../shared/presentation/content/studies/gallery.ts';
import { cornersOf, heightOf, widthOf } from '../../shared/presentation/drawing/bounds.ts';
import { pathOf, POSE_SERIES, posesOf } from '../../shared/presentation/drawing/mechanism/pose.ts';
import { drawScheme } from '../../shared/presentation/drawing/mechanism/scheme.ts';
import { sweepOf } from '../../shared/presentation/drawing/mechanism/sweep.ts';
import type { Drawing } from '../../shared/presentation/drawing/shapes.ts';
import { viewBoxOf } from '../../shared/presentation/drawing/svg.ts';
import type { Analysis } from '../../shared/results/analysis.ts';
import type { FoundDesign } from '../../shared/results/synthesis.ts';
import { useLastSeen } from '../common/observers.ts';
import DrawingLayer from '../common/viewport/DrawingLayer.vue';
import { api } from '../host/index.ts';
import { t, useSettings } from '../stores/settings.ts';
import { drawTarget } from './marks.ts';
import type { Sketch } from './sketch.ts';

/** A design in motion over its target. `turns` is the gallery's clock, in cycles. */
const { design, sketch, turns } = defineProps<{ design: FoundDesign; sketch: Sketch; turns: number }>();
const settings = useSettings();

/** The room for the mechanism's geometry, and the margin for its symbols, mm. */
const ROOM = { width: 76, height: 44, margin: 7 };
const STEPS = 90;
const SHOWN = ['error', 'maxAngleError', 'size', 'transmissionAngle', 'travel'];

const analysis = shallowRef<Analysis>();
void api
  .analyse({ text: JSON.stringify(design.project), steps: STEPS, forces: false, summary: false, series: POSE_SERIES })
  .then((solved) => solved.ok && (analysis.value = solved.value));

const scene = computed(() => {
  const { linkage, series = {} } = analysis.value ?? {};
  if (!linkage) return undefined;
  const sweep = sweepOf(linkage, series);
  const extent: Box = boxAround([...cornersOf(sweep.extent), ...sketch.points]) ?? sweep.extent;
  const scale = Math.max(widthOf(extent) / ROOM.width, heightOf(extent) / ROOM.height);
  const [x, y] = [(extent.left + extent.right) / 2 / scale, (extent.bottom + extent.top) / 2 / scale];
  const [across, up] = [ROOM.width / 2 + ROOM.margin, ROOM.height / 2 + ROOM.margin];
  const paths = [{ point: 'P', path: pathOf(series, 'P'), tone: 1 }];
  const [options, poseAt] = [{ scale, sweep, paths, names: false, centres: false }, posesOf(linkage, series)];
  return {
    viewBox: viewBoxOf({ left: x - across, right: x + across, bottom: y - up, top: y + up }),
    target: drawTarget(sketch, scale),
    drawAt: (step: number): Drawing => drawScheme(linkage, poseAt(step), options),
  };
});

/** A crank that does not turn fully goes there and back. */
const step = useLastSeen(useTemplateRef('card'), () =>
  Math.round(STEPS * (design.fullTurn ? turns % 1 : 1 - Math.abs(1 - 2 * (turns % 1)))),
);
const scheme = computed(() => scene.value?.drawAt(step.value) ?? []);
const figures = computed(() =>
  figuresOf(design)
    .filter(({ key }) => SHOWN.includes(key) && !(key === 'travel' && design.fullTurn))
    .map(({ key, label, value, quantity }) => ({
      key,
      label: t(label),
      text: formatQuantity(value, quantity, settings.display),
    })),
);
</script>

<template>
  <button ref="card" type="button" class="design card" :data-design="design.id">
    <svg :viewBox="scene?.viewBox" aria-hidden="true">
      <DrawingLayer :drawing="scheme" />
      <DrawingLayer :drawing="scene?.target ?? []" />
    </svg>
    <b>{{ t(mechanismKindTexts[design.kind]) }}</b>
    <span v-for="{ key, label, text } in figures" :key="key" class="figure small">
      <span class="muted">{{ label }}</span> <span class="numeric">{{ text }}</span>
    </span>
  </button>
</template>

<style scoped>
.design {
  align-items: stretch;
  gap: 1px;
  padding: 2px 10px 8px;
  text-align: left;
  cursor: pointer;
}

.design:hover {
  border-color: var(--accent);
}

svg {
  height: 142px;
}

b {
  font-weight: 600;
  line-height: 1.25;
}

.figure {
  display: flex;
  justify-content: space-between;
  gap: 6px;
}

.numeric {
  white-space: nowrap;
}
</style>
