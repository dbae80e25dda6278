import type { Vector } from '../../../shared/basics/geometry.ts';
import type { Part } from '../../../shared/presentation/drawing/shapes.ts';
import type { CameraView } from './camera.ts';

/** A pointer event on a drawing. Preventing the default of a press keeps the viewport from panning and picking. */
export interface WorldPointer {
  event: PointerEvent;
  /** Stored units. */
  at: Vector;
  /** The part under the pointer. During a drag there is none. */
  part?: Part;
  view: CameraView;
}

export function partUnder({ target }: Event): Part | undefined {
  const shape = target instanceof Element ? target.closest<SVGElement>('[data-part-type]') : null;
  return shape ? { type: shape.dataset.partType as Part['type'], id: shape.dataset.partId ?? '' } : undefined;
}
