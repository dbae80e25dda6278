import { onScopeDispose, ref, shallowRef, watch, type Ref } from 'vue';
import type { SheetPreview } from '../../shared/api/methods/sheets.ts';
import type { Fault } from '../../shared/basics/fault.ts';
import { api } from '../host/index.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';

interface Previewing {
  /** The last good layout. */
  preview: Ref<SheetPreview | undefined>;
  /** Why the project as it stands has none. */
  faults: Ref<readonly Fault[]>;
  busy: Ref<boolean>;
}

/** The open project's sheets, for as long as the calling component is mounted. Edits made during a layout share the next. */
export function usePreview(): Previewing {
  const [document, settings] = [useDocument(), useSettings()];
  const state: Previewing = { preview: shallowRef(), faults: shallowRef([]), busy: ref(false) };
  let outdated = false;
  let running: AbortController | undefined;

  async function show(studies: boolean, signal: AbortSignal): Promise<void> {
    const outcome = await api.sheets({ text: document.text, display: settings.display, studies }, { signal });
    if (signal.aborted) return;
    state.faults.value = outcome.ok ? [] : outcome.faults;
    if (outcome.ok) state.preview.value = outcome.value;
  }

  /** The studies' pages follow the others when they are ready. */
  async function refresh(): Promise<void> {
    outdated = true;
    // Only studies take long enough to be worth stopping.
    if (document.project.studies) running?.abort();
    if (state.busy.value) return;
    state.busy.value = true;
    while (outdated) {
      outdated = false;
      const { signal } = (running = new AbortController());
      await show(false, signal);
      if (document.project.studies && !outdated && !signal.aborted) await show(true, signal);
    }
    state.busy.value = false;
  }

  watch([() => document.text, () => settings.display], refresh, { immediate: true });
  onScopeDispose(() => {
    outdated = false;
    running?.abort();
  });
  return state;
}
