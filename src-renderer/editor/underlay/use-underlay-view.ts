import { watch, type Ref } from 'vue';
import { contains } from '../../../shared/presentation/drawing/bounds.ts';
import { seenBox, type CameraView } from '../../common/viewport/camera.ts';
import { useDocument } from '../../stores/document.ts';
import { useUnderlays } from './store.ts';

interface Viewport {
  view?: CameraView;
  fit: () => void;
  focus: () => void;
}

/** Fits the view to an underlay that is added, scaled or moved out of it, and focuses it for an underlay's tool. */
export function useUnderlayView(viewport: Readonly<Ref<Viewport | null | undefined>>): ReturnType<typeof useUnderlays> {
  const [document, underlays] = [useDocument(), useUnderlays()];
  const scales = (): string =>
    Object.values(document.project.underlays ?? {})
      .map(({ scale = 1 }) => scale)
      .join();
  watch(
    [scales, () => underlays.extent],
    ([now, extent], [before, was]) => {
      const seen = viewport.value?.view && seenBox(viewport.value.view);
      const hasLeft = seen && extent && was && contains(seen, was) && !contains(seen, extent);
      if (extent && (now !== before || hasLeft)) viewport.value?.fit();
    },
    { flush: 'post' },
  );
  watch(
    () => underlays.activations,
    () => viewport.value?.focus(),
  );
  return underlays;
}
