import { Crosshair, Diff, DraftingCompass, Grid3x3, Layers, Spline } from '@lucide/vue';
import { computed, type Component, type ComputedRef } from 'vue';
import type { DesignStudy, StudyType } from '../../shared/project/schema/studies.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { designDraft, SYNTHESIS_DRAFTS } from './drafts.ts';
import { useStudies } from './store.ts';

export interface StudyKind {
  type: StudyType;
  icon: Component;
  disabled: boolean;
  add: () => void;
}

const ICONS: Record<DesignStudy['type'], Component> = {
  compare: Layers,
  sweep: Grid3x3,
  optimise: Crosshair,
  fit: Spline,
  tolerance: Diff,
};

/** The studies that can be added: those of this machine's parameters, and those that make a new machine. */
export function useKinds(): ComputedRef<[StudyKind[], StudyKind[]]> {
  const [analysis, studies] = [useAnalysis(), useStudies()];
  return computed(() => [
    (Object.keys(ICONS) as DesignStudy['type'][]).map((type) => ({
      type,
      icon: ICONS[type],
      disabled: !analysis.result?.parameters.length || (type === 'fit' && !analysis.result.linkage),
      add: () => analysis.result && studies.add(designDraft(type, analysis.result)),
    })),
    Object.values(SYNTHESIS_DRAFTS).map((draft) => ({
      type: draft.type,
      icon: DraftingCompass,
      disabled: false,
      add: () => studies.add(draft),
    })),
  ]);
}
