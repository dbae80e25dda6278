import type { ProjectDocument } from '../../shared/api/host.ts';
import { WINDOW_ID } from './calls.ts';

/* A browser tab's side of the recovery copy that the server keeps. */

interface DocumentState {
  document: ProjectDocument;
  dirty: boolean;
}

interface RecoveryCopy {
  update(state: DocumentState): void;
  /** Sends the latest state now. */
  send(): void;
  isDirty(): boolean;
}

/** Milliseconds. In a run of edits the copy waits for a pause, so that it does not hold up their results. */
const EDIT_PAUSE = 400;
const PREVIOUS_WINDOW_KEY = 'previous-window';

export function recoveryCopy(report: (state: DocumentState) => void): RecoveryCopy {
  let latest: DocumentState | undefined;
  let timer: number | undefined;

  const isDirty = (): boolean => latest?.dirty ?? false;

  function send(): void {
    clearTimeout(timer);
    if (latest) report(latest);
  }

  function update(state: DocumentState): void {
    const canWait = state.dirty && isDirty();
    latest = state;
    clearTimeout(timer);
    if (canWait) timer = window.setTimeout(send, EDIT_PAUSE);
    else send();
  }

  return { update, send, isDirty };
}

/**
 * The id of the page that this tab held before a reload. A duplicated tab inherits the session's storage, so the id is
 * stored there only between one page and the next.
 */
export function windowBeforeReload(): string | undefined {
  const previous = sessionStorage.getItem(PREVIOUS_WINDOW_KEY) ?? undefined;
  addEventListener('pagehide', () => sessionStorage.setItem(PREVIOUS_WINDOW_KEY, WINDOW_ID));
  addEventListener('pageshow', () => sessionStorage.removeItem(PREVIOUS_WINDOW_KEY));
  return previous;
}
