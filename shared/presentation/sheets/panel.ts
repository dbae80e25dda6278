import type { Vector } from '../../basics/geometry.ts';
import type { Display } from '../../basics/units/display.ts';
import { boundsOf, centreOf, enlarged, heightOf, moved, widthOf } from '../drawing/bounds.ts';
import { label } from '../drawing/marks.ts';
import type { Drawing } from '../drawing/shapes.ts';
import { wrapped } from '../drawing/text.ts';

/** What the panels of a sheet have in common. */
export interface PanelContext {
  /** The most that one may take, mm. */
  room: Vector;
  /** How many times larger than usual the lettering and the symbols are. Scale factors stay true. */
  lettering: number;
  display: Display;
  /** The minimum length of a figure's `reference`, mm. Without it, the room alone decides the scale. */
  referenceLength?: number;
  /** Charts state no scale factors, because they only illustrate those of a sheet. */
  unscaled?: boolean;
}

/** A block, or an assembly of charts, as it is drawn. */
export interface Placed {
  id: string;
  drawing: Drawing;
  /** By the id of each figure or chart in it, the stored units per millimetre along x and y. */
  scales?: Record<string, Vector>;
}

/** One or more blocks with their captions, as the layout sees it. Sizes are width and height, mm. */
export interface Panel {
  id: string;
  /** See `Figure`. */
  family?: string;
  set?: string;
  /** How readily it takes spare room, from 0 to 1. */
  stretch: number;
  /** The room that it asks for. Zoom 1 is the least at which it can be read. */
  sizeAt: (zoom: number) => Vector;
  /** Draws it no larger than `cell`, which is at least `sizeAt(zoom)`. */
  draw: (zoom: number, cell: Vector) => Drawing;
  /** The same drawing, block by block. */
  parts: (zoom: number, cell: Vector) => Placed[];
}

export const panelOf = (panel: Omit<Panel, 'draw'>): Panel => ({
  ...panel,
  draw: (zoom, cell) => panel.parts(zoom, cell).flatMap(({ drawing }) => drawing),
});

/** The gap between two panels, mm. Each panel is surrounded by half of it. */
export const GAP = 6;

/** The zoom levels, starting with the smallest at which a sheet is legible. */
export const ZOOMS = Array.from({ length: 12 }, (_, i) => 1.1 ** i);

const TITLE_SIZE = 3.2;
const SCALE_SIZE = 2.8;
export const LEADING = 4.4;
/** A narrow figure's title may be wider than the figure. */
const LEAST_CAPTION = 48;

export const magnified = (drawing: Drawing, factor: number): Drawing =>
  factor === 1 ? drawing : enlarged(drawing, factor);

export function sizeOf(drawing: Drawing): Vector {
  const box = boundsOf(drawing);
  return [widthOf(box), heightOf(box)];
}

export const fits = ([width, height]: Vector, room: Vector): boolean =>
  width <= room[0] + 1e-6 && height <= room[1] + 1e-6;

export const titleLines = (title: string, width: number): string[] =>
  wrapped({ text: title, size: TITLE_SIZE, bold: true, plain: true }, Math.max(LEAST_CAPTION, width), 3);

/** The drawing under its title and scale factors. */
export function captioned(drawing: Drawing, title: string, scales: readonly string[], width?: number): Drawing {
  const box = boundsOf(drawing);
  const titles = titleLines(title, width ?? widthOf(box));
  const lines = [...titles, ...(scales.length > 0 ? [scales.join('    ')] : [])];
  const caption = lines.map((text, i) => {
    const style = i < titles.length ? { size: TITLE_SIZE, bold: true, plain: true } : { size: SCALE_SIZE, id: 'scale' };
    return label([0, 2.6 + (lines.length - 1 - i) * LEADING], text, { ...style, layer: 'text', anchor: 'middle' });
  });
  return [...moved(caption, [centreOf(box)[0], box.top]), ...drawing];
}

/** Consecutive items with one key form a run. An item without a key is a run of its own. */
export function runsBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): T[][] {
  const runs: T[][] = [];
  items.forEach((item, i) => {
    const key = keyOf(item);
    if (key && i > 0 && key === keyOf(items[i - 1])) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}
