import type { Box } from '../basics/geometry.ts';
import type { Project } from '../project/schema/project.ts';

export const MECHANISM_KINDS = [
  'four-bar',
  'slider-crank',
  'inverted-slider-crank',
  'geared-five-bar',
  'stephenson-six-bar',
] as const;
export type MechanismKindId = (typeof MECHANISM_KINDS)[number];

export interface SynthesisLimits {
  /** The rectangle that holds every ground pivot, m. */
  region?: Box;
  /** The maximum length of a link, m. */
  size?: number;
  /** The maximum ratio of the longest link to the shortest. */
  linkRatio?: number;
  /** The minimum transmission angle over the cycle, degrees. */
  transmissionAngle?: number;
  /** Whether the crank must turn fully. It always does for a closed path. */
  fullTurn?: boolean;
}

export const SYNTHESIS_DEFAULTS = { linkRatio: 20, transmissionAngle: 5, seed: 1 };
export const MINIMUM_TARGET_POINTS = 3;
/** A four-bar can pass this many poses exactly. */
export const MAX_EXACT_POSES = 5;
export const GALLERY_SIZE = 12;

/** The points that a mechanism is to pass, in order, m. */
export interface SynthesisRequest {
  x: number[];
  y: number[];
  /** The crank's travel at each point, degrees, for a path with timing. */
  travel?: number[];
  /** The body's angle at each point, degrees, for body guidance. */
  angle?: number[];
  /** Whether the path ends at its last point. Poses always do. */
  open?: boolean;
  /** By default every kind for a path, and four-bars for poses. */
  kinds?: MechanismKindId[];
  limits?: SynthesisLimits;
  seed?: number;
}

/** A mechanism that a search has found. Its errors and its transmission angle come from the general solver. */
export interface FoundDesign {
  /** It is the same in every report of one search. */
  id: string;
  kind: MechanismKindId;
  project: Project;
  /** The root mean square and the maximum of the distances from the target's points, m. */
  error: number;
  maxError: number;
  /** For poses: the maximum error of the body's angle, degrees. */
  maxAngleError?: number;
  /** The length of the longest link, m. */
  size: number;
  linkRatio: number;
  /** The minimum over the cycle, degrees. */
  transmissionAngle: number;
  /** Whether the project's cycle is a whole revolution of the crank. */
  fullTurn: boolean;
  /** The crank's travel at each of the target's points, degrees. */
  travel: number[];
}

export interface SynthesisProgress {
  fraction: number;
  /** The gallery so far, best first. */
  designs: FoundDesign[];
}

export interface SynthesisGallery {
  /** Clearly different mechanisms, best first. */
  designs: FoundDesign[];
  /** The longer side of the bounding box of the target's points, m. */
  targetSize: number;
  seed: number;
  stopped: boolean;
}

export const defaultKinds = (poses: boolean): MechanismKindId[] => (poses ? ['four-bar'] : [...MECHANISM_KINDS]);
