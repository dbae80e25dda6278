import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import { useAnalysis } from './analysis.ts';
import { advance, reachOf, type PlaybackDirection } from './playback.ts';

/** Seconds that one turn of the driver takes on the screen, at the usual pace. */
const SECONDS_A_TURN = 5;
/** A longer gap between frames is a stall, which the animation does not make up for. */
const LONGEST_FRAME = 0.1;

/** The one place in the cycle that the drawing, the charts and the tables all show. */
export const useCursor = defineStore('cursor', () => {
  const analysis = useAnalysis();
  /** From 0 at the cycle's start to 1 at its end. */
  const position = ref(0);
  const playing = ref(false);
  /** A multiple of the usual pace. */
  const pace = ref(1);

  const cycle = computed(() => analysis.result?.linkage?.cycle ?? 360);
  const steps = computed(() => (analysis.result?.series['driver.angle']?.length ?? 361) - 1);
  /** The nearest sample: an index into every series of the linkage. */
  const row = computed(() => Math.round(position.value * steps.value));
  const reach = computed(() => reachOf(analysis.result));

  /** Stops the animation, and stands at a fraction of the cycle. */
  function moveTo(fraction: number): void {
    playing.value = false;
    position.value = Math.min(1, Math.max(0, fraction));
  }

  const moveToRow = (index: number): void => moveTo(index / steps.value);
  const step = (rows: number): void => moveToRow(row.value + rows);
  const pause = (): void => step(0);
  const play = (): void => void (playing.value = true);
  const toggle = (): void => (playing.value ? pause() : play());

  let heading: PlaybackDirection = 1;
  watch(playing, (isPlaying, _, onCleanup) => {
    if (!isPlaying) return;
    let last: number | undefined;
    let frame = requestAnimationFrame(function tick(now) {
      const seconds = Math.min(LONGEST_FRAME, (now - (last ?? now)) / 1000);
      const turns = (seconds * pace.value) / SECONDS_A_TURN;
      ({ position: position.value, heading } = advance(
        { position: position.value, heading },
        turns * Math.min(4, 360 / cycle.value),
        reach.value,
      ));
      last = now;
      frame = requestAnimationFrame(tick);
    });
    onCleanup(() => cancelAnimationFrame(frame));
  });

  return { position, playing, pace, cycle, steps, row, moveTo, moveToRow, step, play, pause, toggle };
});
