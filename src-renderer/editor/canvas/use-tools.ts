import { defineStore } from 'pinia';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { evaluate } from '../../../shared/basics/expression/evaluate.ts';
import { angleOf, distance, subtract, type Vector } from '../../../shared/basics/geometry.ts';
import { worldPoints, type Draft } from '../../../shared/edit/draft.ts';
import { polar } from '../../../shared/presentation/drawing/marks.ts';
import { FRAME } from '../../../shared/project/model/linkage.ts';
import type { Real } from '../../../shared/project/schema/common.ts';
import type { WorldPointer } from '../../common/viewport/pointer.ts';
import { crossingNear } from '../../edit/crossing.ts';
import type { Spot } from '../../edit/draw.ts';
import { shownUnderlays } from '../../edit/underlays.ts';
import { useCursor } from '../../stores/cursor.ts';
import { useDocument } from '../../stores/document.ts';
import { useMessages } from '../../stores/messages.ts';
import { useSelection } from '../../stores/selection.ts';
import { useEditor } from '../store.ts';
import { linksAt, linksUnder, onGrid, onLink, pixelSize, POINT_REACH, pointNear, underlayNear } from './snap.ts';
import { newPart } from './tools/new-part.ts';
import { linkSpot } from './tools/spots.ts';
import type { ToolSpot } from './tools/tool.ts';
import { TOOLS, type ToolId } from './tools/tools.ts';

/** What the user has typed for the next spot. Whatever is left empty comes from the pointer. */
export type Typed = Partial<Record<'x' | 'y' | 'length' | 'angle', Real>>;

/** A point or a link, chosen from a list instead of with the pointer. */
export type ToolTarget = Omit<Spot, 'at'>;

const ANGLE_STEP = 15;

/** The active drawing tool and the spots picked for it. What each tool does with them is in its module in `tools/`. */
export const useTools = defineStore('tools', () => {
  const [document, editor, selection, cursor] = [useDocument(), useEditor(), useSelection(), useCursor()];
  const id = ref<ToolId>();
  const spots = shallowRef<readonly ToolSpot[]>([]);
  const snapping = ref(true);
  /** Coordinates are typed as a length and an angle from the last spot, where there is one. */
  const relative = ref(true);
  const typed = ref<Typed>({});
  const entry = reactive<{ target: ToolTarget; magnitude?: Real; mode?: string }>({ target: {} });
  const pointed = shallowRef<ToolSpot>();

  const modes = computed(() => (id.value && TOOLS[id.value].modes?.(document.project)) ?? []);
  const mode = computed(() => modes.value.find(({ value }) => value === entry.mode));
  const tool = computed(() => {
    const plain = id.value && TOOLS[id.value];
    return (
      plain && {
        ...plain,
        steps: mode.value?.steps ?? plain.steps,
        openEnded: mode.value?.openEnded ?? plain.openEnded,
      }
    );
  });
  const step = computed(() => tool.value?.steps[Math.min(spots.value.length, tool.value.steps.length - 1)]);
  const prompt = computed(() => (spots.value.length === 0 ? mode.value?.prompt : undefined) ?? step.value?.prompt);
  const wanted = computed(() => step.value?.wanted);
  const last = computed(() => spots.value.at(-1));
  const turning = computed(() => wanted.value === 'direction' || wanted.value === 'guide');
  const measuresFromLast = computed(() => last.value !== undefined && !step.value?.onAnotherLink);
  const inPolar = computed(() => turning.value || (relative.value && measuresFromLast.value));

  function goTo(next: readonly Spot[]): void {
    if (wanted.value === 'size') entry.magnitude = undefined;
    spots.value = next;
    typed.value = {};
    entry.target = {};
    pointed.value = undefined;
  }

  /** Drawing is done at the start position. Without an id, the pointer selects and drags. */
  function take(next: ToolId | undefined): void {
    id.value = next;
    entry.magnitude = undefined;
    entry.mode = modes.value.at(0)?.value;
    relative.value = !tool.value?.startsCartesian;
    goTo((editor.draft && tool.value?.initialSpots?.(editor.draft, selection.part)) ?? []);
    if (next) cursor.moveTo(0);
  }

  function linkPointedAt(draft: Draft, pointer: WorldPointer, except: readonly string[]): string | undefined {
    const links = [...linksUnder(pointer), ...linksAt(draft, pointNear(draft, pointer))];
    return links.find((link) => !except.includes(link));
  }

  function tracedSpot({ project }: Draft, pointer: WorldPointer): ToolSpot | undefined {
    const at = underlayNear(project, pointer);
    return at && { at, onUnderlay: true };
  }

  function placePointedAt(draft: Draft, pointer: WorldPointer, grid: number): ToolSpot {
    const free = onGrid(pointer, grid, [...spots.value.map(({ at }) => at), ...worldPoints(draft).values()]);
    const traced = tracedSpot(draft, pointer);
    if (wanted.value === 'position') return { at: pointNear(draft, pointer)?.at ?? traced?.at ?? free };
    if (wanted.value === 'space')
      return traced ?? { at: onLink(draft, last.value?.link ?? FRAME, pointer, grid) ?? free };
    if (pointer.event.altKey) return { at: free };
    const first = step.value?.onAnotherLink ? last.value : undefined;
    const point = pointNear(draft, pointer, [first?.point]);
    const link = linksUnder(pointer).find((one) => !linksAt(draft, first).includes(one));
    if (!point && traced) return link === undefined ? traced : { ...traced, link };
    const crossing = crossingNear(draft, pointer.at, POINT_REACH * pixelSize(pointer));
    if (!point && crossing)
      return { at: crossing.at, link: link ?? crossing.links.findLast((one) => one !== first?.link) };
    return point ?? (link === undefined ? { at: free } : { link, at: onLink(draft, link, pointer, grid) ?? free });
  }

  function spotPointedAt(draft: Draft, pointer: WorldPointer, grid: number): ToolSpot | undefined {
    if (wanted.value === 'place' || wanted.value === 'space' || wanted.value === 'position')
      return placePointedAt(draft, pointer, grid);
    if (wanted.value === 'outline') return { at: pointer.at };
    const traced = tracedSpot(draft, pointer);
    if (wanted.value === 'underlay') return traced ?? { at: pointer.at };
    if (wanted.value === 'size') return traced ?? { at: onGrid(pointer, grid) };
    const link = wanted.value === 'direction' ? undefined : linkPointedAt(draft, pointer, linksAt(draft, last.value));
    if (link !== undefined) return wanted.value === 'link' ? linkSpot(draft, link) : { link, at: pointer.at };
    if (!last.value) return undefined;
    if (wanted.value === 'carrier') return { at: pointer.at };
    if (traced && distance(traced.at, last.value.at) > POINT_REACH * pixelSize(pointer)) return traced;
    const [reach, every] = [subtract(pointer.at, last.value.at), grid > 0 ? ANGLE_STEP : 1];
    return { at: polar(last.value.at, Math.hypot(...reach) || 1, Math.round(angleOf(reach) / every) * every) };
  }

  /** `grid` is the step to snap to, m, or 0 for none. With Alt held, points and links are not taken hold of either. */
  function point(pointer: WorldPointer | undefined, grid = 0): void {
    if (pointer && id.value) cursor.moveTo(0);
    pointed.value = pointer && editor.draft && spotPointedAt(editor.draft, pointer, grid);
  }

  /** The pointer's place in the terms of the fields. */
  const readings = computed<Partial<Record<keyof Typed, number>>>(() => {
    const [at, from] = [pointed.value?.at, last.value?.at];
    if (!at) return { x: 0, y: 0, angle: 0 };
    return { x: at[0], y: at[1], length: from && distance(at, from), angle: from && angleOf(subtract(at, from)) };
  });

  function typedPlace(draft: Draft): Vector {
    const value = (key: keyof Typed, otherwise = 0): number =>
      evaluate(typed.value[key] ?? readings.value[key] ?? otherwise, document.scope);
    if (!inPolar.value || !last.value) return [value('x'), value('y')];
    return polar(last.value.at, value('length', turning.value ? draft.linkage.size / 4 : 0), value('angle'));
  }

  const anyTyped = computed(() => Object.values(typed.value).some((real) => real !== undefined));

  /** A size, or a carrier that is the frame, needs no place of its own. */
  function placeless(from: Spot): ToolSpot {
    if (wanted.value !== 'size') return pointed.value ?? { at: from.at };
    if (entry.magnitude !== undefined) return { at: from.at, size: evaluate(entry.magnitude, document.scope) };
    return pointed.value ?? { at: from.at, size: 'default' };
  }

  /** The next spot, from what is chosen, typed and pointed at, in that order. Typed onto a point, it is that point. */
  const aim = computed<ToolSpot | undefined>(() => {
    const { draft } = editor;
    const { point: name, link } = entry.target;
    if (!draft || !tool.value) return undefined;
    const places = worldPoints(draft);
    if (name !== undefined) return { point: name, at: places.get(name) ?? [0, 0] };
    if (link !== undefined && wanted.value !== 'place') return linkSpot(draft, link);
    if (last.value && (wanted.value === 'size' || wanted.value === 'carrier')) return placeless(last.value);
    if (wanted.value === 'link' || (pointed.value && link === undefined && !anyTyped.value)) return pointed.value;
    const at = typedPlace(draft);
    const met = [...places].find(([, place]) => distance(place, at) < 1e-7 * draft.linkage.size);
    return met && wanted.value === 'place' && link === undefined ? { point: met[0], at: met[1] } : { link, at };
  });

  /** The spots to show: those taken, and the next once the user has said anything of it. */
  const outline = computed(() => {
    const begun =
      pointed.value ?? entry.target.point ?? entry.target.link ?? (anyTyped.value || wanted.value === 'size');
    return begun && aim.value ? [...spots.value, aim.value] : spots.value;
  });

  function commit(all: readonly ToolSpot[]): void {
    const [using, before] = [tool.value, editor.draft];
    if (!using) return;
    const magnitude = (): number => evaluate(entry.magnitude ?? step.value?.magnitude?.fallback ?? 0, document.scope);
    let after: Draft | undefined;
    editor.draw((draft) => (after = using.commit(draft, all, magnitude(), entry.mode)).project);
    if (!before || !after) return goTo([]);
    selection.select((using.adds && newPart(before, after, using.adds)) ?? selection.part);
    const done = { before, after, spots: all };
    const notice = using.notice?.(done);
    if (notice) useMessages().tell(notice, 'warning');
    if (using.startsPlayback?.(done)) cursor.autoplay();
    if (using.nextSpots) goTo(using.nextSpots(done));
    else take(undefined);
  }

  const mayEnd = computed(() => tool.value?.openEnded === true && spots.value.length >= tool.value.steps.length - 1);
  const end = (): void => void (mayEnd.value && commit(spots.value));

  /** Takes the spot that is aimed at. */
  function place(): void {
    const [spot, using] = [aim.value, tool.value];
    if (!editor.ready() || !spot || !using) return;
    const again = spots.value.some(({ at }) => distance(at, spot.at) === 0);
    if (again && using.onRepeatedSpot === 'finish') return end();
    if (again && using.onRepeatedSpot === 'restart') return goTo([]);
    const all = [...spots.value, spot];
    const isEnough = editor.draft && using.endsEarly?.(editor.draft, all, entry.mode);
    if (!isEnough && (using.openEnded || all.length < using.steps.length)) goTo(all);
    else commit(all);
  }

  /** Does at once what a tool does with a click on a point or a link. */
  function applyTo(toolId: ToolId, target: ToolTarget): void {
    take(toolId);
    entry.target = target;
    place();
  }

  /** Drops what has been picked so far; with nothing picked, puts the tool down. */
  const back = (): void => (spots.value.length > 0 && tool.value?.nextSpots ? goTo([]) : take(undefined));

  watch(
    () => document.opening,
    () => {
      take(undefined);
      snapping.value = !shownUnderlays(document.project).some(([, { picture }]) => picture);
    },
    { immediate: true },
  );
  // Picked spots may name what an undo has taken away. Making something sets them anew after its own edit.
  watch(
    () => document.leanText,
    () => id.value && goTo([]),
    { flush: 'sync' },
  );

  return {
    ...{ id, tool, modes, step, prompt, wanted, spots, snapping, relative, typed, entry, readings, outline },
    ...{ turning, measuresFromLast, inPolar, mayEnd, take, point, place, end, applyTo, back },
  };
});
