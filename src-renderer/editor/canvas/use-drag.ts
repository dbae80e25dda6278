import { shallowRef, type Ref, type ShallowRef } from 'vue';
import { attempt } from '../../../shared/basics/fault.ts';
import {
  add,
  angleOf,
  distance,
  subtract,
  toLocal,
  toWorld,
  wrapDegrees,
  type Vector,
} from '../../../shared/basics/geometry.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import { linkIndex, worldPoints, type Draft } from '../../../shared/edit/draft.ts';
import { looksFinished } from '../../../shared/kinematics/mobility.ts';
import type { Part } from '../../../shared/presentation/drawing/shapes.ts';
import { timelineOf } from '../../../shared/results/timeline.ts';
import type { WorldPointer } from '../../common/viewport/pointer.ts';
import { arranged } from '../../edit/arrange.ts';
import { addPin, type Spot } from '../../edit/draw.ts';
import { degreesOfFreedom, isFullyDriven } from '../../edit/freedom.ts';
import { curvePoints, moveCurvePoint } from '../../edit/joints/slot.ts';
import { movePoint, pivotPoint, turnLink, type DragStart } from '../../edit/reshape.ts';
import type { Scene } from '../../mechanism/scene.ts';
import { useCursor } from '../../stores/cursor.ts';
import { useDocument } from '../../stores/document.ts';
import { useSelection } from '../../stores/selection.ts';
import { useArrangement } from '../arrangement.ts';
import { useEditor } from '../store.ts';
import { curveHandles, handleAt } from './curve-handles.ts';
import { obstacleOf } from './obstacle.ts';
import { rowFinder } from './scrub.ts';
import { onGrid, pixelSize, pointNear, underlayNear, type LinkageLayout } from './snap.ts';

type Follow = (pointer: WorldPointer, gridStep: number) => void;

const GESTURE = 'drag';
/** Pixels that a press may wander and still be a click. */
const CLICK_SLACK = 4;
const ANGLE_STEP = 5;

/** While a mechanism is loose, a point that is dropped on another is pinned to it. */
const dropOn = (dragStart: DragStart, target: Spot): Draft =>
  addPin(movePoint(dragStart, target.at).draft, { point: dragStart.point, at: target.at }, target);

export interface Dragging {
  /** Defined from the press until the release. */
  held: ShallowRef<{ from: Vector; follow: Follow; moved: boolean } | undefined>;
  /** Why the last drag or nudge stopped short. */
  obstacle: ShallowRef<Text | undefined>;
  /** The opposite corners of the selection box, while it is being drawn. */
  box: ShallowRef<[Vector, Vector] | undefined>;
  /** Takes hold of what is under the pointer, if that can be dragged. */
  press: (pointer: WorldPointer) => boolean;
  move: Follow;
  release: () => void;
  cancel: () => void;
  /** Moves a point by the keyboard, m. */
  nudge: (point: string, by: Vector) => void;
}

/** Dragging on the drawing: a point reshapes the mechanism, the driver turns it, and a loose link swings. */
export function useDrag(scene: Readonly<Ref<Scene | undefined>>): Dragging {
  const [document, editor, cursor, selection] = [useDocument(), useEditor(), useCursor(), useSelection()];
  const held: Dragging['held'] = shallowRef();
  const obstacle = shallowRef<Text>();
  const box: Dragging['box'] = shallowRef();
  const arrangement = useArrangement();

  /** The placements on the screen, where they are those of a later position than the start. */
  function shownPlacements(): DragStart['shown'] {
    const { solved, pose, dimmed } = scene.value ?? {};
    return solved && solved.row > 0 && (editor.solved || !dimmed)
      ? pose?.filter((placement) => placement !== undefined)
      : undefined;
  }

  function layoutOf(draft: Draft): LinkageLayout {
    const shown = shownPlacements();
    return { linkage: draft.linkage, placements: shown?.length === draft.placements.length ? shown : draft.placements };
  }

  function dragStartAt(draft: Draft, point: string): DragStart {
    const { placements } = layoutOf(draft);
    const groups = looksFinished(draft.linkage) ? scene.value?.solved?.analysis.structure.groups : undefined;
    return { draft, point, groups, shown: placements === draft.placements ? undefined : placements };
  }

  function reshape(dragStart: DragStart, to: Vector): void {
    const reshaped = movePoint(dragStart, to);
    document.edit(() => reshaped.draft.project, GESTURE);
    obstacle.value = obstacleOf(reshaped);
  }

  function followPoint(draft: Draft, point: string): Follow {
    const dragStart = dragStartAt(draft, point);
    const levels = [...worldPoints(layoutOf(draft)).values()];
    const isLoose = degreesOfFreedom(draft) > Math.max(1, draft.linkage.drivers.length);
    return (pointer, gridStep) => {
      const target = isLoose && !pointer.event.altKey && pointNear(draft, pointer, [point]);
      const pinned = target ? attempt(() => dropOn(dragStart, target)) : undefined;
      if (pinned?.ok) document.edit(() => pinned.value.project, GESTURE);
      else reshape(dragStart, underlayNear(draft.project, pointer) ?? onGrid(pointer, gridStep, levels));
    };
  }

  /** A point of the selected slot's curve, if one is under the pointer. It stays put where the curve would cross itself. */
  function followHandle(draft: Draft, pressed: WorldPointer): Follow | undefined {
    const [{ placements }, { part }] = [layoutOf(draft), selection];
    const index = handleAt(curveHandles(draft.linkage, placements, part), pressed);
    if (!part || index < 0) return undefined;
    const carrier = placements[curvePoints(draft, part.id)[index].link];
    return (pointer, gridStep) => {
      const moved = attempt(() => moveCurvePoint(draft, part.id, index, toLocal(carrier, onGrid(pointer, gridStep))));
      if (moved.ok) document.edit(() => moved.value.project, GESTURE);
      obstacle.value = moved.ok ? undefined : moved.faults[0].text;
    };
  }

  /** Tells how far the pointer has gone round a link's pivot since the press, in degrees, whole turns included. */
  function sweepMeter(layout: LinkageLayout, link: number, from: Vector): (to: Vector) => number {
    const pivot = toWorld(layout.placements[link], pivotPoint(layout.linkage, link));
    let swept = 0;
    return (to) => (swept += wrapDegrees(angleOf(subtract(to, pivot)) - angleOf(subtract(from, pivot)) - swept));
  }

  function followLink(draft: Draft, link: number, from: Vector): Follow | undefined {
    const { driver, links } = draft.linkage;
    if (link < 1) return undefined;
    const swept = sweepMeter(layoutOf(draft), link, from);
    if (driver?.link === link && scene.value?.solved) {
      const start = cursor.position;
      const { direction, length, repeats } = timelineOf(draft.linkage);
      return ({ at }) => {
        const position = start + (swept(at) * direction) / length;
        cursor.moveTo(repeats ? position - Math.floor(position) : position);
      };
    }
    const nearestRow = !driver && scene.value && rowFinder(scene.value, link, from);
    if (nearestRow && isFullyDriven(draft)) return ({ at }) => cursor.moveToRow(nearestRow(at));
    if (links[link].points.length < 2 || isFullyDriven(draft)) return undefined;
    return ({ at }, gridStep) => {
      const every = gridStep > 0 ? ANGLE_STEP : 0.1;
      const angle = wrapDegrees(Math.round((draft.placements[link].angle + swept(at)) / every) * every);
      document.edit(() => turnLink(draft, links[link].id, angle).project, GESTURE);
    };
  }

  function linkOf({ linkage }: Draft, part: Part | undefined): number {
    if (part?.type === 'driver') {
      const { first = -1, second = -1 } = linkage.drivers.find(({ id }) => id === part.id)?.actuator ?? {};
      return linkage.driver?.link ?? Math.max(first, second);
    }
    return part?.type === 'link' ? linkIndex(linkage, part.id) : -1;
  }

  /** Selects the points in a box, at the start position, besides those that are selected already. */
  function followBox(draft: Draft, from: Vector): Follow {
    const before = arrangement.boxed;
    cursor.moveTo(0);
    return ({ at }) => {
      box.value = [from, at];
      const isInside = (place: Vector): boolean => place.every((x, axis) => (x - from[axis]) * (x - at[axis]) <= 0);
      const points = [...worldPoints(draft)].filter(([name, place]) => before.includes(name) || isInside(place));
      arrangement.select(points.map(([name]) => name));
    };
  }

  /** Moves all the selected points, if the press is on one of them or on one of their links. */
  function followSelection(draft: Draft, pressed: WorldPointer): Follow | undefined {
    const [{ boxed, links }, near] = [arrangement, pointNear(draft, pressed)];
    const isHeld = near?.point
      ? boxed.includes(near.point)
      : pressed.part?.type === 'link' && links.includes(pressed.part.id);
    if (!isHeld) return undefined;
    return (pointer, gridStep) => {
      const shift = near
        ? subtract(onGrid(pointer, gridStep), near.at)
        : onGrid({ ...pointer, at: subtract(pointer.at, pressed.at) }, gridStep);
      const moved = attempt(() => arranged(draft, boxed, { shift }));
      if (moved.ok) document.edit(() => moved.value.project, GESTURE);
      obstacle.value = moved.ok ? undefined : moved.faults[0].text;
    };
  }

  function press(pointer: WorldPointer): boolean {
    const { draft } = editor;
    obstacle.value = undefined;
    if (!draft) return false;
    const several = pointer.event.shiftKey ? followBox(draft, pointer.at) : followSelection(draft, pointer);
    if (several) {
      cursor.pause();
      held.value = { from: pointer.at, follow: several, moved: false };
      return true;
    }
    const point = pointNear(layoutOf(draft), pointer)?.point;
    const handle = followHandle(draft, pointer);
    const follow =
      handle ??
      (point === undefined ? followLink(draft, linkOf(draft, pointer.part), pointer.at) : followPoint(draft, point));
    if (!follow) return false;
    cursor.pause();
    if (!handle) selection.select(pointer.part ?? (point === undefined ? undefined : { type: 'point', id: point }));
    held.value = { from: pointer.at, follow, moved: false };
    return true;
  }

  function move(pointer: WorldPointer, gridStep: number): void {
    const drag = held.value;
    if (!drag) return;
    drag.moved ||= distance(pointer.at, drag.from) > CLICK_SLACK * pixelSize(pointer);
    if (drag.moved) drag.follow(pointer, gridStep);
  }

  function release(): void {
    document.endGesture(GESTURE);
    held.value = box.value = undefined;
  }

  function cancel(): void {
    if (document.gesture === GESTURE) document.cancelGesture();
    held.value = box.value = obstacle.value = undefined;
  }

  function nudge(point: string, by: Vector): void {
    const { draft } = editor;
    const from = draft && worldPoints(layoutOf(draft)).get(point);
    cursor.pause();
    if (draft && from) reshape(dragStartAt(draft, point), add(from, by));
  }

  return { held, obstacle, box, press, move, release, cancel, nudge };
}
