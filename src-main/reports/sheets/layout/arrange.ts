import type { Box, Vector } from '../../../../shared/basics/geometry.ts';
import { heightOf, widthOf } from '../../../../shared/presentation/drawing/bounds.ts';
import { runsBy } from '../../../../shared/presentation/sheets/panel.ts';

/*
 * A page is cut in two, across or down, and each part again, until every item has a cell. Items keep their order, so
 * the page reads from left to right and from top to bottom, and the last item always lies in the bottom right corner.
 */

export interface Item {
  /** The minimum width and height of its cell, mm. */
  size: Vector;
  /** Its weight, from 0 to 1, when spare space is distributed. */
  stretch: number;
  /** Items of one set that follow one another are laid out together, in rows. */
  set?: string;
}

/** One way to lay some items out: a single one by its index, or parts side by side (axis 0) or stacked (axis 1). */
export type ArrangementTree = { size: Vector; stretch: number } & (
  { item: number } | { axis: number; parts: readonly ArrangementTree[] }
);

function joined(parts: readonly ArrangementTree[], axis: number): ArrangementTree {
  let along = 0;
  let across = 0;
  let stretch = 0;
  for (const part of parts) {
    along += part.size[axis];
    across = Math.max(across, part.size[1 - axis]);
    stretch += part.stretch * part.size[axis];
  }
  return { size: axis === 0 ? [along, across] : [across, along], stretch: stretch / along, axis, parts };
}

/** A wider arrangement is kept only if it reduces the height by more than this fraction. */
const WORTHWHILE = 0.015;

/** The Pareto-optimal arrangements in width and height that fit the available space, starting with the narrowest. */
function best(plans: readonly ArrangementTree[], [width, height]: Vector): ArrangementTree[] {
  const fitting = plans.filter(({ size }) => size[0] <= width && size[1] <= height);
  fitting.sort((a, b) => a.size[0] - b.size[0] || a.size[1] - b.size[1]);
  let lowest = Infinity;
  return fitting.filter(({ size }) => size[1] < lowest * (1 - WORTHWHILE) && (lowest = size[1]) > 0);
}

/**
 * Adds the best combinations of an arrangement from each list, by Stockmeyer's algorithm: it always advances the part
 * that determines the common side.
 */
function addPairings(
  plans: ArrangementTree[],
  first: readonly ArrangementTree[],
  second: readonly ArrangementTree[],
  axis: number,
  room: Vector,
): void {
  // The search starts from the tallest arrangements when they are side by side, and from the widest when they are
  // stacked.
  const step = axis === 0 ? 1 : -1;
  let [i, j] = axis === 0 ? [0, 0] : [first.length - 1, second.length - 1];
  while (first[i] && second[j] && first[i].size[axis] + second[j].size[axis] <= room[axis]) {
    plans.push(joined([first[i], second[j]], axis));
    if (first[i].size[1 - axis] > second[j].size[1 - axis]) i += step;
    else j += step;
  }
}

/** A set in rows of one, two and so on. A short last row keeps its cells' width, beside an empty one. */
function inRows(leaves: readonly ArrangementTree[]): ArrangementTree[] {
  return leaves.map((_, fewer) => {
    const count = fewer + 1;
    const rows = Array.from({ length: Math.ceil(leaves.length / count) }, (__, row) => {
      const parts = leaves.slice(row * count, (row + 1) * count);
      const last = parts[parts.length - 1];
      const blank: ArrangementTree = {
        size: [last.size[0] * (count - parts.length), 0],
        stretch: last.stretch,
        axis: 0,
        parts: [],
      };
      return joined([...parts, blank], 0);
    });
    return joined(rows, 1);
  });
}

/** Indices of the items, in runs of one set. */
export const runsOf = (items: readonly Pick<Item, 'set'>[]): number[][] =>
  runsBy([...items.keys()], (i) => items[i].set);

/** The arrangement that leaves the most space in the tighter direction; undefined if the items do not fit. */
export function arrange(items: readonly Item[], room: Vector): ArrangementTree | undefined {
  if (items.reduce((area, { size }) => area + size[0] * size[1], 0) > room[0] * room[1]) return undefined;
  const runs = runsOf(items).map((run) => best(inRows(run.map((item) => ({ ...items[item], item }))), room));
  // spans[n][i] holds the plans for the n + 1 runs from the i-th on.
  const spans = [runs];
  for (let n = 1; n < runs.length; n++) {
    spans[n] = runs.slice(n).map((_, i) => {
      const plans: ArrangementTree[] = [];
      for (let k = 0; k < n; k++) {
        for (const axis of [0, 1]) addPairings(plans, spans[k][i], spans[n - 1 - k][i + k + 1], axis, room);
      }
      return best(plans, room);
    });
  }
  const tightness = ({ size }: ArrangementTree): number => Math.max(size[0] / room[0], size[1] / room[1]);
  return spans[runs.length - 1][0].toSorted((a, b) => tightness(a) - tightness(b)).at(0);
}

/** Each item's cell, by its index, when the plan fills a box. */
export function cellsOf(plan: ArrangementTree, box: Box, cells: Box[] = []): Box[] {
  if ('item' in plan) return Object.assign(cells, { [plan.item]: box });
  const { axis, parts, size, stretch } = plan;
  const spare = (axis === 0 ? widthOf(box) : heightOf(box)) - size[axis];
  let start = 0;
  for (const part of parts) {
    const end = start + part.size[axis] * (1 + (spare * part.stretch) / (stretch * size[axis]));
    const cut =
      axis === 0 ? { left: box.left + start, right: box.left + end } : { top: box.top - start, bottom: box.top - end };
    cellsOf(part, { ...box, ...cut }, cells);
    start = end;
  }
  return cells;
}
