import { defineStore } from 'pinia';
import { computed, nextTick, ref } from 'vue';
import type { NamedBytes } from '../../../shared/api/common.ts';
import type { PictureSource } from '../../../shared/api/methods/read-underlay.ts';
import type { Outcome } from '../../../shared/basics/fault.ts';
import { boxAround, scaled, subtract, type Box } from '../../../shared/basics/geometry.ts';
import { quoted, type Text } from '../../../shared/basics/i18n/text.ts';
import { roundedPair, worldPoints } from '../../../shared/edit/draft.ts';
import { centreOf, heightOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import type { UnderlayEntry } from '../../../shared/project/schema/underlays.ts';
import { useTabs } from '../../app/tabs.ts';
import { steady } from '../../common/steady.ts';
import { addUnderlay, shownUnderlays, underlayCorners } from '../../edit/underlays.ts';
import { api, host } from '../../host/index.ts';
import { useDocument } from '../../stores/document.ts';
import { useMessages } from '../../stores/messages.ts';
import { commonTexts } from '../../texts/common.ts';
import { underlayTexts } from '../../texts/underlay.ts';
import type { ToolId } from '../canvas/tools/tools.ts';
import { useTools } from '../canvas/use-tools.ts';
import { useEditor } from '../store.ts';
import { reducePicture } from './reduce-picture.ts';

const EXTENSIONS = ['png', 'jpg', 'jpeg', 'svg', 'dxf'];
/** The longer side of a picture on an empty page, until it is scaled, m. */
const USUAL_SIDE = 0.5;
/** A picture starts this many times as large as a mechanism that is already drawn. */
const AROUND_MECHANISM = 1.5;

interface ReadUnderlay {
  entry: UnderlayEntry;
  notes?: Text[];
  /** Its size is only a guess. */
  needsScale?: boolean;
}

/** Adding underlays, and starting the tools that work on them. */
export const useUnderlays = defineStore('underlays', () => {
  const [document, editor, tools, messages] = [useDocument(), useEditor(), useTools(), useMessages()];
  /** The name of the underlay that the panel shows. */
  const chosen = ref<string>();
  /** Counts the requests for the drawing to take the keyboard's focus. */
  const activations = ref(0);
  const extent = steady<Box | undefined>(() =>
    boxAround(shownUnderlays(document.project).flatMap(([, entry]) => underlayCorners(entry))),
  );
  const names = computed(() => Object.keys(document.project.underlays ?? {}));

  async function use(tool: ToolId, name: string): Promise<void> {
    useTabs().show('mechanism');
    tools.take(tool);
    tools.entry.mode = name;
    await nextTick();
    activations.value++;
  }

  async function pictureEntry({ bytes, size: stated }: PictureSource): Promise<Outcome<ReadUnderlay>> {
    const reduced = await reducePicture(bytes);
    if (!reduced.ok) return reduced;
    const { picture, pixels } = reduced.value;
    const drawn = boxAround(editor.draft ? worldPoints(editor.draft).values() : []);
    const side = (drawn && AROUND_MECHANISM * Math.max(widthOf(drawn), heightOf(drawn))) || USUAL_SIDE;
    const size = roundedPair(stated ?? scaled(pixels, side / Math.max(...pixels)), 1, 9);
    const at = roundedPair(drawn ? subtract(centreOf(drawn), scaled(size, 0.5)) : [0, 0], 1, 6);
    return { ok: true, value: { entry: { at, size, picture }, needsScale: !stated } };
  }

  async function read(file: NamedBytes): Promise<Outcome<ReadUnderlay>> {
    const source = await api.readUnderlay(file);
    if (!source.ok) return source;
    if (source.value.type === 'picture') return pictureEntry(source.value);
    return { ok: true, value: { entry: { lines: source.value.lines }, notes: source.value.notes } };
  }

  async function add(file: NamedBytes): Promise<void> {
    const [name, { opening }] = [quoted(file.name), document];
    messages.tell(underlayTexts.reading({ name }), 'info');
    const outcome = await read(file);
    messages.dismiss();
    if (opening !== document.opening) return;
    if (!outcome.ok) return messages.fail(underlayTexts.notAdded({ name }), outcome.faults);
    const { entry, notes = [], needsScale } = outcome.value;
    const before = names.value;
    if (!document.edit((project) => addUnderlay(project, file.name, entry))) return;
    chosen.value = names.value.find((one) => !before.includes(one));
    // The grid would pull the points away from where the picture shows them.
    if (entry.picture) tools.snapping = false;
    useTabs().show('mechanism');
    if (needsScale && chosen.value !== undefined) await use('scaleUnderlay', chosen.value);
    else if (notes.length === 0) messages.tell(underlayTexts.added({ name }));
    else {
      const answers = [{ value: true, label: commonTexts.ok, style: 'primary' }] as const;
      await messages.ask({ title: underlayTexts.added({ name }), list: notes, answers });
    }
  }

  async function pick(): Promise<void> {
    const picked = await host.pickFile({ label: underlayTexts.fileKind, extensions: EXTENSIONS });
    if (!picked.ok) messages.warn(picked.faults);
    else if (picked.value) await add(picked.value);
  }

  return { chosen, names, extent, activations, use, add, pick };
});
