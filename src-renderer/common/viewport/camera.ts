import { add, scaled, subtract, type Box, type Vector } from '../../../shared/basics/geometry.ts';
import { centreOf, contains, grown, heightOf, widthOf } from '../../../shared/presentation/drawing/bounds.ts';
import { PIXELS_PER_MM } from '../../../shared/presentation/drawing/style.ts';

/** What a viewport looks at. */
export interface Camera {
  /** Stored units per millimetre of the screen. */
  scale: number;
  /** Stored units. */
  centre: Vector;
}

/** A camera with the size of its picture, in pixels. */
export interface CameraView extends Camera {
  width: number;
  height: number;
}

/** Pixels count from the viewport's top left corner, with y down. */
export function toWorldPoint({ scale, centre, width, height }: CameraView, [x, y]: Vector): Vector {
  return add(centre, scaled([x - width / 2, height / 2 - y], scale / PIXELS_PER_MM));
}

export function toPixel({ scale, centre, width, height }: CameraView, world: Vector): Vector {
  const [x, y] = scaled(subtract(world, centre), PIXELS_PER_MM / scale);
  return [width / 2 + x, height / 2 - y];
}

/** The part of the world that is seen. */
export function seenBox(view: CameraView): Box {
  const [[left, top], [right, bottom]] = [toWorldPoint(view, [0, 0]), toWorldPoint(view, [view.width, view.height])];
  return { left, bottom, right, top };
}

/** In a small picture the margin gives way, and leaves the extent this much. */
const LEAST_SHARE = 0.72;

/** Shows the extent with a margin, in millimetres, for symbols and lettering. A bare point is shown one unit wide. */
export function fitted(extent: Box, width: number, height: number, margin: number): Camera {
  const room = (pixels: number): number =>
    Math.max(pixels - 2 * margin * PIXELS_PER_MM, pixels * LEAST_SHARE, 1) / PIXELS_PER_MM;
  const scale = Math.max(widthOf(extent) / room(width), heightOf(extent) / room(height));
  return { scale: scale > 0 && Number.isFinite(scale) ? scale : 1 / room(width), centre: centreOf(extent) };
}

/** Whether the extent is all in view and not too small, so that an edit can be seen against a steady background. */
export function stillFits(view: CameraView, extent: Box, margin: number): boolean {
  const best = fitted(extent, view.width, view.height, margin);
  return view.scale < 1.6 * best.scale && contains(seenBox(view), grown(extent, Math.min(margin / 2, 6) * view.scale));
}

/** Magnifies by a factor, keeping the point under a pixel in its place. */
export function zoomedAt(view: CameraView, pixel: Vector, factor: number): Camera {
  const anchor = toWorldPoint(view, pixel);
  return { scale: view.scale / factor, centre: add(anchor, scaled(subtract(view.centre, anchor), 1 / factor)) };
}

/** Moves the picture by so many pixels. */
export const panned = (view: CameraView, [x, y]: Vector): Camera => ({
  scale: view.scale,
  centre: toWorldPoint(view, [view.width / 2 - x, view.height / 2 - y]),
});

/** The camera that keeps the picture's top edge in place at a new height; none if that would cut off `extent`. */
export function heldAtHeight(view: CameraView, height: number, extent?: Box): Camera | undefined {
  const camera = panned(view, [0, (view.height - height) / 2]);
  const cutsOff =
    extent && contains(seenBox(view), extent) && !contains(seenBox({ ...view, ...camera, height }), extent);
  return cutsOff ? undefined : camera;
}
