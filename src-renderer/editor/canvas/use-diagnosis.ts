import { computed, shallowRef, watch, type ComputedRef } from 'vue';
import type { Diagnosis } from '../../../shared/results/results.ts';
import { api } from '../../host/index.ts';
import { useAnalysis } from '../../stores/analysis.ts';
import { useDocument } from '../../stores/document.ts';

/** The structure of the linkage: from the results where it is solved, and otherwise asked for. Absent without one. */
export function useDiagnosis(): ComputedRef<Diagnosis | undefined> {
  const [document, analysis] = [useDocument(), useAnalysis()];
  const asked = shallowRef<Diagnosis>();

  watch(
    () => analysis.faults,
    async (faults) => {
      const outcome = faults.length > 0 ? await api.diagnose({ text: document.leanText }) : undefined;
      if (faults === analysis.faults) asked.value = outcome?.ok ? outcome.value : undefined;
    },
    { immediate: true },
  );

  return computed(() => {
    if (analysis.faults.length > 0) return asked.value;
    return analysis.result?.linkage && { ...analysis.result.structure, loose: [], locked: [] };
  });
}
