import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { KnownFile, ProjectDocument } from '../../shared/api/host.ts';
import type { Scope } from '../../shared/basics/expression/evaluate.ts';
import { attempt, refuse, type Path } from '../../shared/basics/fault.ts';
import { withoutExtension } from '../../shared/basics/file-names.ts';
import { LIMITS } from '../../shared/basics/limits.ts';
import { patchText } from '../../shared/edit/patch-text.ts';
import { setAt, type Edit } from '../../shared/edit/values.ts';
import { evaluateParameters } from '../../shared/project/model/scope.ts';
import { described } from '../../shared/project/parameters.ts';
import { parseProject } from '../../shared/project/parse.ts';
import { FORMAT_VERSION, type Project } from '../../shared/project/schema/project.ts';
import { underlayTexts } from '../texts/underlay.ts';
import { BulkyValues } from './bulky-values.ts';
import { begun, recorded, redone, undone } from './history.ts';
import { useMessages } from './messages.ts';

interface Snapshot {
  /** With tokens in place of the `BulkyValues`. */
  text: string;
  project: Project;
}

/** The text of a project that holds nothing yet. */
export const blankText = (name: string): string =>
  patchText('', { format: 'linkwright', version: FORMAT_VERSION, name });

/** The open project. Its file's text is the truth, and `edit` is the only way to change it. */
export const useDocument = defineStore('document', () => {
  let bulky = new BulkyValues();
  const history = shallowRef(begun<Snapshot>({ text: blankText(''), project: parseProject(blankText('')) }));
  /** For the title and for naming saved files. */
  const name = ref('');
  const file = shallowRef<KnownFile>();
  /** Undefined if the work exists nowhere else. */
  const savedText = ref<string | undefined>(history.value.present.text);
  /** Counts the projects opened, for whatever must start afresh with each. */
  const opening = ref(0);

  /** The text without the underlays' data. It gives the same results, but must never be saved or exported. */
  const leanText = computed(() => history.value.present.text);
  const text = computed(() => bulky.fullText(leanText.value));
  const project = computed(() => history.value.present.project);
  const dirty = computed(() => text.value !== savedText.value);
  const gesture = computed(() => history.value.gesture);
  const canUndo = computed(() => history.value.past.length > 0);
  const canRedo = computed(() => history.value.future.length > 0);
  const current = computed<ProjectDocument>(() => ({ name: name.value, text: text.value, file: file.value }));

  /** The parameters' values. While one of them is wrong, only plain numbers are known, and the rest are NaN. */
  const scope = computed<Scope>(() => {
    const values = attempt(() => evaluateParameters(project.value));
    if (values.ok) return values.value;
    return new Map(
      Object.entries(project.value.parameters ?? {}).map(([key, entry]) => [key, Number(described(entry).value)]),
    );
  });

  function snapshotOf(changed: Project): Snapshot {
    const lean = patchText(leanText.value, bulky.leanProject(changed));
    if (bulky.fullText(lean).length > LIMITS.fileLength)
      refuse(underlayTexts.projectFull({ limit: LIMITS.fileLength }));
    return { text: lean, project: bulky.fullProject(parseProject(lean)) };
  }

  /**
   * Changes the project, keeping the file's comments. Successive edits with one `gesture` are one step of undo, until
   * `endGesture`. An edit that is refused changes nothing: the user is told why, and the answer is false.
   */
  function edit(change: Edit, gesture?: string): boolean {
    const outcome = attempt(() => {
      const changed = change(project.value);
      return changed === project.value ? history.value.present : snapshotOf(changed);
    });
    if (!outcome.ok) useMessages().warn(outcome.faults);
    else if (outcome.value.text !== leanText.value) history.value = recorded(history.value, outcome.value, gesture);
    return outcome.ok;
  }

  /** Sets one value; undefined removes it. */
  const set = (path: Path, value: unknown, gesture?: string): boolean =>
    edit((before) => setAt(before, path, value), gesture);

  /** Ends the gesture under way; if one is named, only that one. */
  function endGesture(named = gesture.value): void {
    if (named !== undefined && named === gesture.value) history.value = { ...history.value, gesture: undefined };
  }

  /** Takes back the gesture under way and leaves no step, as when a drag is broken off. */
  function cancelGesture(): void {
    if (gesture.value !== undefined) history.value = { ...undone(history.value), future: [] };
  }

  const undo = (): void => void (history.value = undone(history.value));
  const redo = (): void => void (history.value = redone(history.value));

  /** Replaces the project, or throws an `InputError` and keeps the old one. */
  function load(document: ProjectDocument, unsaved = false): void {
    const opened = parseProject(document.text);
    bulky = new BulkyValues();
    history.value = begun({ text: bulky.leanText(document.text, opened), project: opened });
    name.value = document.name;
    file.value = document.file;
    savedText.value = unsaved ? undefined : document.text;
    opening.value++;
  }

  function markSaved(saved: string, savedAs: KnownFile): void {
    savedText.value = saved;
    file.value = savedAs;
    name.value = withoutExtension(savedAs.name);
  }

  return {
    ...{ text, leanText, project, scope, name, file, current, dirty, opening, gesture, canUndo, canRedo },
    ...{ edit, set, endGesture, cancelGesture, undo, redo, load, markSaved },
  };
});
