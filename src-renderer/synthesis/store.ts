import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowReactive, shallowRef } from 'vue';
import type { Fault } from '../../shared/basics/fault.ts';
import type { Box } from '../../shared/basics/geometry.ts';
import {
  defaultKinds,
  MINIMUM_TARGET_POINTS,
  type FoundDesign,
  type SynthesisGallery,
  type SynthesisRequest,
} from '../../shared/results/synthesis.ts';
import { api } from '../host/index.ts';
import type { Sketch } from './sketch.ts';

export type Goal = 'path' | 'poses';

/** The crank's travel over an open path with even timing, degrees. */
export const DEFAULT_TRAVEL = 180;
const MAX_UNDO = 100;

/** The target, the limits and the gallery. They outlive the dialog, so the user can come back for another design. */
export const useSynthesis = defineStore('synthesis', () => {
  const goal = ref<Goal>('path');
  /** For each goal, the earlier sketches and then the present one. */
  const histories = shallowReactive<Record<Goal, Sketch[]>>({
    path: [{ points: [], closed: true }],
    poses: [{ points: [], angle: [], closed: false }],
  });
  const sketch = computed(() => histories[goal.value][histories[goal.value].length - 1]);
  const kinds = reactive({ path: defaultKinds(false), poses: defaultKinds(true) });
  const amounts = reactive<Partial<Record<'size' | 'linkRatio' | 'transmissionAngle' | 'travel', number>>>({});
  const [timed, fullTurn] = [ref(false), ref(false)];
  const region = shallowRef<Box>();

  /** With `amend`, the change belongs to the previous one, as during a drag. */
  function draw(next: Sketch, amend = false): void {
    histories[goal.value] = [...histories[goal.value].slice(-MAX_UNDO, amend ? -1 : undefined), next];
  }
  const canUndo = computed(() => histories[goal.value].length > 1);
  function undo(): void {
    if (canUndo.value) histories[goal.value] = histories[goal.value].slice(0, -1);
  }

  const request = computed<SynthesisRequest>(() => {
    const { points, angle, travel, closed } = sketch.value;
    const { travel: whole = DEFAULT_TRAVEL, ...limits } = amounts;
    const even = points.map((_, i) => (closed ? (360 * i) / points.length : (whole * i) / (points.length - 1 || 1)));
    return {
      x: points.map(([x]) => x),
      y: points.map(([, y]) => y),
      ...(angle ? { angle: [...angle] } : timed.value && { travel: [...(travel ?? even)] }),
      open: !closed,
      kinds: kinds[goal.value].toSorted(),
      limits: { ...limits, region: region.value, fullTurn: fullTurn.value },
    };
  });

  const searched = shallowRef<{ sketch: Sketch; key: string }>();
  const designs = shallowRef<readonly FoundDesign[]>([]);
  const gallery = shallowRef<SynthesisGallery>();
  const faults = shallowRef<readonly Fault[]>([]);
  const job = shallowRef<AbortController>();
  const fraction = ref(0);
  const isCurrent = computed(() => searched.value?.key === JSON.stringify(request.value));
  const canSearch = computed(() => sketch.value.points.length >= MINIMUM_TARGET_POINTS);

  const stop = (): void => job.value?.abort();

  async function search(): Promise<void> {
    stop();
    const own = (job.value = new AbortController());
    searched.value = { sketch: sketch.value, key: JSON.stringify(request.value) };
    [designs.value, gallery.value, faults.value, fraction.value] = [[], undefined, [], 0];
    const outcome = await api.synthesise(request.value, {
      signal: own.signal,
      onProgress(progress) {
        if (job.value === own) [designs.value, fraction.value] = [progress.designs, progress.fraction];
      },
    });
    if (job.value !== own) return;
    job.value = undefined;
    if (outcome.ok) [gallery.value, designs.value] = [outcome.value, outcome.value.designs];
    else if (!own.signal.aborted) faults.value = outcome.faults;
  }

  return {
    ...{ goal, sketch, kinds, amounts, timed, fullTurn, region, request, draw, canUndo, undo },
    ...{ searched, designs, gallery, faults, job, fraction, isCurrent, canSearch, search, stop },
  };
});
