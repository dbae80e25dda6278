import type { Vector } from '../../basics/geometry.ts';
import { boundsOf, centreOf, heightOf, moved, widthOf } from '../drawing/bounds.ts';
import { fits, GAP, panelOf, ZOOMS, type Panel, type Placed } from './panel.ts';

const total = (lengths: readonly number[]): number => lengths.reduce((sum, length) => sum + length + GAP, -GAP);

/** Each panel's length, with a part of the spare room that follows its stretch. */
function shared(lengths: readonly number[], stretches: readonly number[], room: number): number[] {
  const weight = lengths.reduce((sum, length, i) => sum + length * stretches[i], 0);
  return lengths.map((length, i) => length * (1 + ((room - total(lengths)) * stretches[i]) / weight));
}

/** The panels one under another, with the middle of the top edge at the origin. */
function drawColumn(panels: readonly Panel[], zoom: number, [width, height]: Vector): Placed[] {
  const heights = shared(
    panels.map((panel) => panel.sizeAt(zoom)[1]),
    panels.map(({ stretch }) => stretch),
    height,
  );
  let top = 0;
  return panels.flatMap((panel, i) =>
    panel.parts(zoom, [width, heights[i]]).map((part) => {
      const box = boundsOf(part.drawing);
      const drawing = moved(part.drawing, [-centreOf(box)[0], top - box.top]);
      top -= heightOf(box) + GAP;
      return { ...part, drawing };
    }),
  );
}

/** Columns of panels as one panel, with their captions in line. If that would not fit the room, they stay apart. */
export function groupPanels(id: string, columns: readonly (readonly Panel[])[], room: Vector): Panel[] {
  const members = columns.flat();
  const widthsAt = (zoom: number): number[] =>
    columns.map((column) => Math.max(...column.map((panel) => panel.sizeAt(zoom)[0])));
  const sizeAt = (zoom: number): Vector => [
    total(widthsAt(zoom)),
    Math.max(...columns.map((column) => total(column.map((panel) => panel.sizeAt(zoom)[1])))),
  ];
  if (members.length === 0) return [];
  if (!fits(sizeAt(1), room)) return members.map((panel) => ({ ...panel, set: id }));
  const fitting = (zoom: number): number => ZOOMS.findLast((level) => level <= zoom && fits(sizeAt(level), room)) ?? 1;
  const stretches = columns.map((column) => Math.max(...column.map(({ stretch }) => stretch)));
  const parts = (zoom: number, [width, height]: Vector): Placed[] => {
    const widths = shared(widthsAt(zoom), stretches, width);
    const drawn = columns.map((column, i) => drawColumn(column, zoom, [widths[i], height]));
    const taken = drawn.map((column) => widthOf(boundsOf(column.flatMap(({ drawing }) => drawing))));
    const gap = GAP + Math.min(3 * GAP, (width - total(taken)) / (columns.length + 1));
    return drawn.flatMap((column, i) => {
      const middle = taken.slice(0, i).reduce((sum, one) => sum + one + gap, taken[i] / 2);
      return column.map((part) => ({ ...part, drawing: moved(part.drawing, [middle, 0]) }));
    });
  };
  return [
    panelOf({
      id,
      family: members.find(({ family }) => family)?.family,
      set: members[0].set,
      stretch: Math.max(...stretches),
      sizeAt: (zoom) => sizeAt(fitting(zoom)),
      parts: (zoom, cell) => parts(fitting(zoom), cell),
    }),
  ];
}
