import { computed, ref, watch, type Ref } from 'vue';
import { finished, merged, type Sketch } from '../../shared/presentation/drawing/labels.ts';
import { pathOf } from '../../shared/presentation/drawing/mechanism/pose.ts';
import { sketchScheme, steadily, tracedPaths } from '../../shared/presentation/drawing/mechanism/scheme.ts';
import {
  sketchVectors,
  VECTOR_KINDS,
  vectorScaleOf,
  vectorsAlongPath,
  type VectorKind,
} from '../../shared/presentation/drawing/mechanism/vectors.ts';
import { tonesByGroup, tonesByLink } from '../../shared/presentation/drawing/mechanism/view.ts';
import type { Drawing, Part, Tone } from '../../shared/presentation/drawing/shapes.ts';
import { solidsOf } from '../../shared/presentation/drawing/solids/solids.ts';
import { movingPoints } from '../../shared/project/model/linkage.ts';
import { simplified } from '../common/blocks/simplify.ts';
import { useSettings } from '../stores/settings.ts';
import type { DrawingOptions } from './drawing-options.ts';
import type { Scene } from './scene.ts';

const VECTORS_ALONG_PATH = 24;
/** By how much a drawn path may miss a sample, mm. */
const PATH_SLACK = 0.02;
/** Milliseconds without a change after which the labels step off the lines. */
const SETTLING = 250;

export interface Marks {
  parts: readonly Part[];
  tone: Tone;
}

export interface VectorScale {
  kind: VectorKind;
  /** Stored units per millimetre. */
  vectorScale: number;
}

function tonesOf({ linkage, solved }: Scene, { colours }: DrawingOptions, marks: Marks): Tone[] | undefined {
  // A marked link stands out only among plain ones.
  if (colours === 'plain' || (colours === 'byLink' && marks.parts.some(({ type }) => type === 'link')))
    return undefined;
  return colours === 'byGroup' && solved ? tonesByGroup(linkage, solved.analysis.structure) : tonesByLink(linkage);
}

function useSettled(sources: Readonly<Ref<unknown>>[]): Ref<boolean> {
  const settled = ref(true);
  watch(sources, (_now, _before, onCleanup) => {
    settled.value = false;
    const timer = setTimeout(() => (settled.value = true), SETTLING);
    onCleanup(() => clearTimeout(timer));
  });
  return settled;
}

/** The mechanism's drawing in two layers: what holds over the cycle, and what moves with the cursor. */
export function useLayers(
  scene: Readonly<Ref<Scene | undefined>>,
  scale: Readonly<Ref<number | undefined>>,
  options: Readonly<Ref<DrawingOptions>>,
  marks: Readonly<Ref<Marks>>,
  /** Of the cycle's longest vector at the usual size, mm. */
  vectorLength: Readonly<Ref<number>>,
) {
  const settings = useSettings();
  const analysis = computed(() => scene.value?.solved?.analysis);

  const vectorScales = computed<VectorScale[]>(() => {
    const [solved, linkage] = [analysis.value, analysis.value?.linkage];
    const { alongPoint, alongKind, vectorSize } = options.value;
    if (!solved || !linkage) return [];
    return VECTOR_KINDS.filter((kind) => options.value[kind] || (alongPoint && alongKind === kind))
      .map((kind) => ({
        kind,
        vectorScale: vectorScaleOf(linkage, solved, kind, vectorLength.value * vectorSize),
      }))
      .filter(({ vectorScale }) => vectorScale > 0);
  });

  const still = computed<Drawing>(() => {
    const { linkage, series } = analysis.value ?? {};
    const { paths, alongPoint, alongKind } = options.value;
    if (!linkage || !series || !scale.value) return [];
    const slack = PATH_SLACK * scale.value;
    const traced = movingPoints(linkage)
      .filter(({ name }) => paths || name === alongPoint)
      .map(({ name }) => ({ point: name, path: simplified(pathOf(series, name), slack) }));
    const along = vectorScales.value.find(({ kind }) => kind === alongKind);
    return [
      ...tracedPaths(traced, scale.value),
      ...(alongPoint && along
        ? vectorsAlongPath(series, alongPoint, VECTORS_ALONG_PATH, { ...along, scale: scale.value })
        : []),
    ];
  });

  // These do not read the scene itself, which changes with the cursor.
  const [drawn, source] = [computed(() => scene.value?.linkage), computed(() => analysis.value ?? scene.value?.pose)];
  const solids = computed(() =>
    options.value.solids && drawn.value && source.value ? solidsOf(drawn.value, source.value).solids : undefined,
  );

  const sketch = computed<Sketch>(() => {
    const [shown, at] = [scene.value, scale.value];
    if (!shown || !at) return merged([]);
    const { linkage, pose, sweep, solved } = shown;
    const scheme = sketchScheme(linkage, pose, {
      scale: at,
      sweep,
      language: settings.language,
      names: options.value.names,
      solids: solids.value,
      tones: tonesOf(shown, options.value, marks.value),
      highlight: marks.value.parts,
      highlightTone: marks.value.tone,
    });
    const vectors = vectorScales.value.flatMap((vector) =>
      solved && options.value[vector.kind]
        ? sketchVectors(linkage, solved.analysis.series, solved.row, {
            ...vector,
            scale: at,
            language: settings.language,
            indeterminate: solved.analysis.structure.indeterminate,
          })
        : [],
    );
    return merged([scheme, ...vectors]);
  });

  const settled = useSettled([scene, scale]);
  const moving = computed<Drawing>(() => (settled.value ? finished : steadily)(sketch.value));

  return { still, moving, vectorScales, solids };
}
