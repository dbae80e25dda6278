import { computed, shallowRef, watch, type Ref } from 'vue';
import type { Box } from '../../../shared/basics/geometry.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { roundScale } from '../../../shared/presentation/drawing/scale.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSize } from '../observers.ts';
import { fitted, heldAtHeight, stillFits, type Camera, type CameraView } from './camera.ts';
import { cleared, isClear, type Footprint } from './clearance.ts';
import { useCovers } from './use-covers.ts';

/** What a camera is to show; see `DrawingViewport`. */
export interface Framing {
  extent: Box;
  margin: number;
  hold?: boolean;
  rounded?: Quantity;
  footprints?: readonly Footprint[];
}

/** How far the user may zoom from the fitted view, either way. */
const MOST_ZOOM = 1000;

/** A camera that keeps the extent in view until the user steers it, and again after `fit`. */
export function useCamera(viewport: Readonly<Ref<Element | null>>, framing: () => Framing) {
  const [settings, size] = [useSettings(), useSize(viewport)];
  const camera = shallowRef<Camera>();
  const view = computed<CameraView | undefined>(() => camera.value && { ...camera.value, ...size.value });
  const isShown = computed(() => view.value !== undefined);
  const covers = useCovers(viewport, isShown);
  let steered = false;

  function best(): Camera {
    const { extent, margin, rounded } = framing();
    const { scale, centre } = fitted(extent, size.value.width, size.value.height, margin);
    return { centre, scale: rounded ? roundScale(scale, rounded, settings.display) : scale };
  }

  function fit(): void {
    steered = false;
    if (size.value.width === 0) return;
    const plain = best();
    camera.value = cleared({ ...plain, ...size.value }, framing().footprints ?? [], covers.value) ?? plain;
  }

  function steer(next: (from: CameraView) => Camera): void {
    if (!view.value) return;
    const moved = next(view.value);
    const zoom = ({ scale }: Camera): number => Math.abs(Math.log(scale / best().scale));
    if (zoom(moved) > Math.max(Math.log(MOST_ZOOM), zoom(view.value))) return;
    steered = true;
    camera.value = moved;
  }

  function follow(resized: boolean): void {
    const { extent, margin, hold, footprints = [] } = framing();
    const suits = (seen: CameraView): boolean =>
      stillFits(seen, extent, margin) && isClear(seen, footprints, covers.value);
    const stays = view.value && (steered || hold || (!resized && suits(view.value)));
    if (!stays) fit();
  }

  // Messages and results come and go under a drawing, and must not move it from under the pointer.
  watch(size, ({ height }, before) => {
    const { hold, extent } = framing();
    if (!hold || !camera.value || before.height === 0 || height === 0) return;
    const held = heldAtHeight({ ...camera.value, ...before }, height, steered ? undefined : extent);
    if (held) camera.value = held;
    else fit();
  });
  watch([size, covers], () => follow(true));
  watch([() => framing().extent, () => framing().footprints], () => follow(false));

  return { view, covers, fit, steer };
}
