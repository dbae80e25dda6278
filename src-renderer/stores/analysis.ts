import { defineStore } from 'pinia';
import {
  computed,
  onScopeDispose,
  ref,
  shallowReactive,
  shallowRef,
  toValue,
  watch,
  watchEffect,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue';
import type { Fault, Outcome, Path } from '../../shared/basics/fault.ts';
import type { Text } from '../../shared/basics/i18n/text.ts';
import type { Analysis } from '../../shared/results/analysis.ts';
import { needsMotionCheck } from '../../shared/results/motion-warnings.ts';
import { steady } from '../common/steady.ts';
import { faultInUnits } from '../edit/fault-units.ts';
import { api, host } from '../host/index.ts';
import { runTexts } from '../texts/free-motion.ts';
import { useDocument } from './document.ts';
import { useMotionCheck } from './motion-check.ts';
import { hasPositions } from '../../shared/presentation/playback.ts';
import { useSettings } from './settings.ts';

/** A field whose text cannot be read, and so has not reached the project. */
interface Unreadable {
  cause: Text;
  discard: () => void;
}

interface Solved {
  analysis: Analysis;
  text: string;
  /** The derived series that were asked for. */
  series: readonly string[];
}

const NO_FAULTS: readonly Fault[] = [];
const CANCELLED: readonly Fault[] = [{ text: runTexts.cancelled, path: [], unreached: true }];
/** Milliseconds after which a solve that an edit has overtaken is not worth waiting for. */
const PATIENCE = 700;

/**
 * The window shows no file's text, so its faults have no line. Where no position at all can be assembled there is
 * nothing to show, and the problem counts as a fault.
 */
function faultsOf(outcome: Outcome<Analysis>): readonly Fault[] {
  if (!outcome.ok) return outcome.faults.map((fault) => ({ ...fault, line: undefined }));
  if (!outcome.value.timeline || hasPositions(outcome.value)) return NO_FAULTS;
  return outcome.value.problems
    .filter(({ code }) => code === 'no-assembly')
    .map(({ text, links }) => ({ text, links, path: [] }));
}

/** The results of the open project, which follow every edit. */
export const useAnalysis = defineStore('analysis', () => {
  const [document, settings] = [useDocument(), useSettings()];
  /** The last good result. */
  const solved = shallowRef<Solved>();
  /** Why the project as it stands has no result. */
  const refusals = shallowRef(NO_FAULTS);
  const faults = computed(() => refusals.value.map((fault) => faultInUnits(fault, document.project, settings.units)));
  /** The gesture, if any, with which the faults began. */
  const culprit = ref<string>();
  const busy = ref(false);
  /** The fraction of a long free motion that has been integrated, while it runs. */
  const progress = ref<number>();
  const cancelled = computed(() => refusals.value === CANCELLED);
  const wanted = shallowReactive(new Map<symbol, readonly string[]>());
  const unreadable = shallowReactive(new Map<string, Unreadable>());

  const motionCheck = useMotionCheck(() => solved.value);
  const checking = motionCheck.pending;
  const result = computed(() => {
    const [analysis, late] = [solved.value?.analysis, motionCheck.warnings.value];
    if (!analysis || late.length === 0 || !needsMotionCheck(analysis)) return analysis;
    return { ...analysis, warnings: [...analysis.warnings, ...late] };
  });
  const stale = computed(() => faults.value.length > 0 || unreadable.size > 0);
  const series = computed(() => [...new Set([...wanted.values()].flat())]);
  const holds = (names: readonly string[]): boolean => names.every((name) => solved.value?.series.includes(name));

  /** What is wrong with the value at a path, or with any below it. */
  const faultAt = (path: Path): Text | undefined =>
    faults.value.find((fault) => path.every((key, i) => fault.path[i] === key))?.text;

  let lastGesture: string | undefined;
  let outdated = false;
  let running = { since: 0, stopper: new AbortController() };

  /** Answers undefined if the work was stopped, or another project has been opened meanwhile. */
  async function request(text: string): Promise<{ outcome: Outcome<Analysis>; kept?: Solved } | undefined> {
    const [opening, asked, stopper] = [document.opening, series.value, new AbortController()];
    running = { since: performance.now(), stopper };
    const onProgress = (fraction: number): void => void (progress.value = fraction);
    const outcome = await api.analyse({ text, series: asked }, { signal: stopper.signal, onProgress });
    progress.value = undefined;
    if (stopper.signal.aborted || opening !== document.opening) return undefined;
    return { outcome, kept: outcome.ok ? { analysis: outcome.value, text, series: asked } : undefined };
  }

  async function solveOnce(): Promise<void> {
    const gesture = lastGesture;
    const answer = await request(document.leanText);
    if (!answer) return;
    const found = faultsOf(answer.outcome);
    if (found.length === 0 || found[0].unreached || gesture === undefined) culprit.value = undefined;
    else if (faults.value.length === 0) culprit.value = gesture;
    refusals.value = found;
    if (found.length === 0 || !solved.value) solved.value = answer.kept;
    // A view that was opened after the fault needs its series of the last good result.
    else if (!holds(series.value)) solved.value = (await request(solved.value.text))?.kept ?? solved.value;
  }

  /** One request is under way at a time, and edits made meanwhile are solved together after it. */
  async function solve(): Promise<void> {
    outdated = true;
    if (cancelled.value) refusals.value = NO_FAULTS;
    if (busy.value) {
      const { since, stopper } = running;
      setTimeout(() => stopper.abort(), since + PATIENCE - performance.now());
      return;
    }
    busy.value = true;
    while (outdated) {
      outdated = false;
      await solveOnce();
    }
    busy.value = false;
  }

  /** Stops the solve that is under way. The next edit starts another. */
  function cancel(): void {
    if (!busy.value) return;
    outdated = false;
    running.stopper.abort();
    refusals.value = CANCELLED;
  }

  function forget(): void {
    solved.value = undefined;
    refusals.value = NO_FAULTS;
  }

  watch(() => document.opening, forget, { flush: 'sync' });
  watch(
    () => document.leanText,
    () => (lastGesture = document.gesture),
    { flush: 'sync' },
  );
  watch([() => document.leanText, () => document.opening], solve, { immediate: true });
  watch(series, (names) => holds(names) || cancelled.value || solve());
  // A solve finds out whether the services are still there. One that was under way has failed, and says so itself.
  host.onDisconnect(() => busy.value || solve());

  return {
    result,
    faults,
    culprit,
    stale,
    busy,
    checking,
    wanted,
    unreadable,
    holds,
    faultAt,
    progress,
    cancelled,
    cancel,
    solve,
  };
});

/**
 * Asks for derived series, by name with `*` as a wildcard, for as long as the calling component is mounted.
 * Gives the latest result that was solved with them.
 */
export function useResult(names: MaybeRefOrGetter<readonly string[]> = []): ComputedRef<Analysis | undefined> {
  const analysis = useAnalysis();
  const key = Symbol();
  const asked = steady(() => toValue(names));
  watchEffect(() => analysis.wanted.set(key, asked.value));
  onScopeDispose(() => analysis.wanted.delete(key));
  return computed<Analysis | undefined>((last) =>
    !analysis.result || analysis.holds(asked.value) ? analysis.result : last,
  );
}
