import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { KnownFile, ProjectDocument } from '../../shared/api/host.ts';
import type { ImportReport } from '../../shared/api/methods/read-project.ts';
import { attempt, type Outcome } from '../../shared/basics/fault.ts';
import { withoutExtension } from '../../shared/basics/file-names.ts';
import { isPictureOrDrawing } from '../../shared/basics/file-types.ts';
import { quoted } from '../../shared/basics/i18n/text.ts';
import { workbookFileTexts } from '../../shared/basics/i18n/texts/tables.ts';
import { parseProject } from '../../shared/project/parse.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import { useUnderlays } from '../editor/underlay/store.ts';
import { api, host } from '../host/index.ts';
import { bytesOf } from '../host/transfers.ts';
import { useCursor } from '../stores/cursor.ts';
import { blankText, useDocument } from '../stores/document.ts';
import { useMessages } from '../stores/messages.ts';
import { t } from '../stores/settings.ts';
import { commonTexts } from '../texts/common.ts';
import { fileTexts } from '../texts/window.ts';
import { useTabs, type TabId } from './tabs.ts';
import { finishTyping } from './typing.ts';

function firstTabOf({ linkage, cams, gears, studies }: Project): TabId {
  // A machine with several or timed drivers is shown for its motion, even if it has studies.
  if (Object.keys(studies ?? {}).length > 0 && !linkage?.drivers) return 'studies';
  if (linkage) return 'mechanism';
  return cams ? 'cams' : gears ? 'gears' : 'mechanism';
}

/** Opening and saving. Nothing here replaces unsaved work without asking. */
export const useFiles = defineStore('files', () => {
  const document = useDocument();
  const messages = useMessages();
  const recent = shallowRef<readonly KnownFile[]>([]);

  const listRecent = async (): Promise<void> => void (recent.value = await host.recent());

  async function save(how: 'save' | 'saveAs' = 'save'): Promise<boolean> {
    finishTyping();
    const { current } = document;
    const saved = await host[how](current);
    if (!saved.ok) messages.fail(fileTexts.notSaved, saved.faults);
    if (!saved.ok || !saved.value) return false;
    document.markSaved(current.text, saved.value);
    messages.tell(fileTexts.saved({ name: saved.value.name }));
    return true;
  }

  async function mayLeave(): Promise<boolean> {
    finishTyping();
    if (!document.dirty) return true;
    const answer = await messages.ask({
      title: fileTexts.saveChanges({ name: quoted(document.name) }),
      lines: [fileTexts.lostOtherwise],
      answers: [
        { value: 'discard', label: fileTexts.discard, style: 'danger' },
        { value: 'cancel', label: commonTexts.cancel },
        { value: 'save', label: fileTexts.save, style: 'primary' },
      ],
    });
    return answer === 'save' ? save() : answer === 'discard';
  }

  function reportImport({ program, notes }: ImportReport): void {
    void messages.ask({
      title: fileTexts.imported({ program }),
      lines: [fileTexts.importNotes],
      list: notes,
      answers: [{ value: true, label: commonTexts.ok, style: 'primary' }],
    });
  }

  /** Makes a project the open one. `unsaved` marks work that exists nowhere else. Answers whether it was opened. */
  async function take(next: ProjectDocument, unsaved = false): Promise<boolean> {
    const read = attempt(() => parseProject(next.text));
    if (!read.ok) messages.fail(fileTexts.notOpened({ name: quoted(next.file?.name ?? next.name) }), read.faults);
    if (!read.ok || !(await mayLeave())) return false;
    document.load(next, unsaved || next.imported !== undefined);
    useTabs().show(firstTabOf(read.value));
    const cursor = useCursor();
    cursor.moveTo(0);
    const { driver, drivers } = read.value.linkage ?? {};
    if (driver ?? drivers) cursor.autoplay();
    if (next.notice) messages.fail(workbookFileTexts.editedTitle, [{ text: next.notice, path: [] }]);
    if (next.imported) reportImport(next.imported);
    return true;
  }

  async function receive(opened: Outcome<ProjectDocument | undefined>): Promise<void> {
    if (!opened.ok) messages.fail(fileTexts.notRead, opened.faults);
    else if (opened.value) await take(opened.value);
  }

  const create = (): Promise<boolean> => take({ name: t(fileTexts.untitled), text: blankText(t(fileTexts.untitled)) });
  const open = async (): Promise<void> => receive(await host.open());
  const openRecent = async ({ id }: KnownFile): Promise<void> => receive(await host.openRecent(id));

  /** The page is not told where a dropped file lies, so saving will ask. A picture or a drawing becomes an underlay. */
  async function openDropped(file: File): Promise<void> {
    const bytes = await bytesOf(file);
    if (bytes.ok && isPictureOrDrawing(bytes.value.bytes)) return useUnderlays().add(bytes.value);
    const read = bytes.ok ? await api.readProject(bytes.value) : bytes;
    if (!read.ok) return receive(read);
    const { text, notice, imported } = read.value;
    await take({ name: withoutExtension(file.name), text, notice, imported });
  }

  /** Closing the dialog keeps the recovered work for the next run. */
  async function offerRecovered(recovered: ProjectDocument): Promise<void> {
    const restore = await messages.ask({
      title: fileTexts.recover,
      lines: [fileTexts.recoverWhy({ name: quoted(recovered.name) })],
      answers: [
        { value: false, label: fileTexts.dropRecovered, style: 'danger' },
        { value: true, label: fileTexts.restore, style: 'primary' },
      ],
    });
    if (restore === false || (restore && (await take(recovered, true)))) host.dropRecovered();
  }

  watch([() => document.current, () => document.dirty], ([current, dirty]) => host.setDocument(current, dirty));
  host.onOpen(receive);
  host.onClosing(() => {
    finishTyping();
    host.setDocument(document.current, document.dirty);
  });

  return { recent, listRecent, create, open, openRecent, openDropped, receive, take, save, offerRecovered };
});
