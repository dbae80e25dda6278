import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import type { Outcome } from '../../shared/basics/fault.ts';
import type { Analysis } from '../../shared/results/analysis.ts';
import { isMotionWarning, MOTION_CHECK, needsMotionCheck } from '../../shared/results/motion-warnings.ts';
import type { Warning } from '../../shared/results/results.ts';
import { steady } from '../common/steady.ts';
import { api } from '../host/index.ts';
import { checkTexts } from '../texts/status.ts';

/** Milliseconds without a new result before the check starts, so that it does not compete with a drag. */
const PAUSE = 300;

interface MotionCheck {
  /** Those of the latest check. They stay while the next one runs, so that they do not blink with each edit. */
  warnings: ComputedRef<readonly Warning[]>;
  /** Whether the project as solved has still to be checked. */
  pending: ComputedRef<boolean>;
}

function warningsOf(outcome: Outcome<Analysis>): Warning[] {
  if (outcome.ok) return outcome.value.warnings.filter(isMotionWarning);
  const text = checkTexts.notChecked({ cause: outcome.faults[0].text });
  return [{ code: 'unfinished', subject: 'drive', text, message: text.en }];
}

/**
 * The warnings that only the equation of motion gives. Integrating it is too slow for every edit, so it follows in a
 * solve of its own, whose answer is kept until the project changes.
 */
export function useMotionCheck(solved: () => { analysis: Analysis; text: string } | undefined): MotionCheck {
  const checked = shallowRef<{ text: string; warnings: readonly Warning[] }>();

  watch(
    solved,
    (latest, _, onCleanup) => {
      if (!latest) return void (checked.value = undefined);
      const { analysis, text } = latest;
      if (!needsMotionCheck(analysis))
        return void (checked.value = { text, warnings: warningsOf({ ok: true, value: analysis }) });
      if (checked.value?.text === text) return;
      const stopper = new AbortController();
      const timer = setTimeout(async () => {
        const outcome = await api.analyse({ text, ...MOTION_CHECK }, { signal: stopper.signal });
        if (!stopper.signal.aborted) checked.value = { text, warnings: warningsOf(outcome) };
      }, PAUSE);
      onCleanup(() => {
        clearTimeout(timer);
        stopper.abort();
      });
    },
    { flush: 'sync' },
  );

  return {
    warnings: steady(() => checked.value?.warnings ?? []),
    pending: computed(() => solved()?.text !== checked.value?.text),
  };
}
