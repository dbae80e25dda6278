import { computed, shallowRef, watch, type Ref } from 'vue';
import type { Box } from '../../../shared/basics/geometry.ts';
import type { Quantity } from '../../../shared/basics/units/quantities.ts';
import { roundScale } from '../../../shared/presentation/drawing/scale.ts';
import { useSettings } from '../../stores/settings.ts';
import type { Size } from '../observers.ts';
import { fitted, stillFits, type Camera, type CameraView } from './camera.ts';

/** What a camera is to show; see `DrawingViewport`. */
export interface Framing {
  extent: Box;
  margin: number;
  hold?: boolean;
  rounded?: Quantity;
}

/** How far the user may zoom from the fitted view, either way. */
const MOST_ZOOM = 1000;

/** A camera that keeps the extent in view until the user steers it, and again after `fit`. */
export function useCamera(size: Readonly<Ref<Size>>, framing: () => Framing) {
  const settings = useSettings();
  const camera = shallowRef<Camera>();
  const view = computed<CameraView | undefined>(() => camera.value && { ...camera.value, ...size.value });
  let steered = false;

  function best(): Camera {
    const { extent, margin, rounded } = framing();
    const { scale, centre } = fitted(extent, size.value.width, size.value.height, margin);
    return { centre, scale: rounded ? roundScale(scale, rounded, settings.display) : scale };
  }

  function fit(): void {
    steered = false;
    if (size.value.width > 0) camera.value = best();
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
    const { extent, margin, hold } = framing();
    const stays = view.value && (steered || hold || (!resized && stillFits(view.value, extent, margin)));
    if (!stays) fit();
  }

  watch(size, () => follow(true));
  watch(
    () => framing().extent,
    () => follow(false),
  );

  return { view, fit, steer };
}
