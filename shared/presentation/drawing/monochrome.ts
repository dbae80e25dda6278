import { hatching } from './marks.ts';
import type { Drawing, Shape, Tone } from './shapes.ts';

/** Hatching that stands for a tint: its angles, degrees, and its pitches, mm. Each tone has its own pair. */
const ANGLES = [45, 135, 70, 110];
const PITCHES = [2.4, 1.3, 3.6];
const NAMED_TONES: readonly Tone[] = ['muted', 'danger', 'warning', 'accent'];

function hatchingFor(tone: Tone): [angle: number, pitch: number] {
  const index = typeof tone === 'number' ? NAMED_TONES.length + tone : Math.max(0, NAMED_TONES.indexOf(tone));
  return [ANGLES[index % ANGLES.length], PITCHES[Math.floor(index / ANGLES.length) % PITCHES.length]];
}

function blackened(shape: Shape): Shape[] {
  const tone = shape.tone === 'paper' ? 'paper' : 'ink';
  if (shape.type === 'label') return [{ ...shape, tone }];
  const { fill, opacity = 1, layer } = shape;
  // A faint line, such as a chart's grid, stays in the background as dots.
  if (shape.tone === 'faint' && fill === undefined) return [{ ...shape, tone, dash: shape.dash ?? 'dotted' }];
  if (fill === undefined || fill === 'paper') return [{ ...shape, tone, opacity: undefined }];
  if (opacity === 1) return [{ ...shape, tone, fill: fill === 'faint' ? 'paper' : 'ink' }];
  const outline = { ...shape, tone, fill: undefined, opacity: undefined } as const;
  if (shape.weight !== 'none') return [outline];
  const strokes = shape.type === 'polyline' ? hatching(shape.points, { layer }, ...hatchingFor(fill)) : [];
  return [...strokes.map((stroke) => ({ ...stroke, dash: 'dotted' as const })), { ...outline, weight: 'thin' }];
}

/** In ink alone, without greys. An outlined tint is left white, and one without an outline is hatched. */
export const inBlackAndWhite = (drawing: Drawing): Shape[] => drawing.flatMap(blackened);
