import { ref } from 'vue';
import type { HodographAxes } from '../../shared/presentation/content/linkage/hodographs.ts';

/** The axes in which the Forces tab draws its hodographs. */
export const hodographAxes = ref<HodographAxes>('world');
