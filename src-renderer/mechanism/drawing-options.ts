import { defineStore } from 'pinia';
import { reactive, watch } from 'vue';
import type { VectorKind } from '../../shared/presentation/drawing/mechanism/vectors.ts';
import { useDocument } from '../stores/document.ts';

export interface DrawingOptions extends Record<VectorKind, boolean> {
  paths: boolean;
  names: boolean;
  /** The links' solid shapes replace the scheme. */
  solids: boolean;
  /** Only the Mechanism tab draws them. */
  dimensions: boolean;
  colours: 'byLink' | 'byGroup' | 'plain';
  /** The point along whose whole path vectors are drawn. */
  alongPoint?: string;
  alongKind: 'velocity' | 'acceleration';
  /** A multiple of the vectors' usual length. */
  vectorSize: number;
}

const PLAIN: DrawingOptions = {
  paths: true,
  names: true,
  solids: false,
  dimensions: false,
  colours: 'plain',
  velocity: false,
  acceleration: false,
  force: false,
  alongKind: 'acceleration',
  vectorSize: 1,
};

export type DrawingPurpose = 'mechanism' | 'structure' | 'motion' | 'timing' | 'forces';

/** What the mechanism's drawing shows. Each purpose keeps its own choices. */
export const useDrawingOptions = defineStore('drawing-options', () => {
  const document = useDocument();
  const options = reactive<Record<DrawingPurpose, DrawingOptions>>({
    mechanism: { ...PLAIN, colours: 'byLink' },
    structure: { ...PLAIN, colours: 'byGroup', paths: false },
    motion: { ...PLAIN, velocity: true, acceleration: true },
    timing: { ...PLAIN, colours: 'byLink' },
    forces: { ...PLAIN, force: true, paths: false },
  });
  watch(
    () => document.opening,
    () => Object.values(options).forEach((chosen) => (chosen.alongPoint = undefined)),
  );
  // A mechanism that is drawn from nothing shows its dimensions from the start.
  watch(
    () => document.opening,
    () => (options.mechanism.dimensions = !document.project.linkage),
    { immediate: true },
  );
  return { options };
});
