import type { Text } from '../../basics/i18n/text.ts';
import type { MEMBERS } from '../schema/gears.ts';

/** The basic rack, in modules. */
export const RACK = { addendum: 1, clearance: 0.25, dedendum: 1.25 } as const;

export const FEWEST_TEETH = 3;
export const LEAST_CONTACT_RATIO = 1.05;
/** In modules. */
export const LEAST_TIP_THICKNESS = 0.25;

export type Member = (typeof MEMBERS)[number];

export interface NamedGear {
  id: string;
  label: Text;
  /** Of the input, rad/s. */
  speed?: number;
}

export interface Wheels {
  /** m. */
  module: number;
  /** Of the rack, degrees. */
  pressureAngle: number;
  /** m. */
  faceWidth: number;
  /** kg/m³. */
  density: number;
}

/** Two wheels before their shifts are chosen. The first drives; in an internal mesh the second is the ring. */
export interface Mesh {
  /** m. */
  module: number;
  /** Of the rack, degrees. */
  pressureAngle: number;
  teeth: readonly [number, number];
  internal: boolean;
  /** Whether the second wheel is a ring whose tips are cut back until they clear the first one's fillets. */
  relieved: boolean;
}

/** In modules. A positive shift moves a wheel's teeth away from its axis, on a ring too. */
export type Shifts = readonly [number, number];

export type ShiftRule =
  | { from: 'given'; shifts: Shifts }
  | { from: 'undercut' }
  | { from: 'centreDistance'; centreDistance: number; pinionShift?: number };

export interface Pair extends NamedGear, Wheels, Mesh {
  type: 'pair';
  shift: ShiftRule;
}

/** A simple planet has one set of teeth, so `planet` and `ringPlanet` are equal. */
export interface PlanetaryTeeth {
  sun: number;
  /** The step that meshes with the sun. */
  planet: number;
  /** The step that meshes with the ring. */
  ringPlanet: number;
  ring: number;
}

/** A planetary stage, but for its tooth counts. */
export interface Arrangement {
  stepped: boolean;
  planets: number;
  /** Of the sun's mesh, m. */
  module: number;
  /** Of the ring's mesh, m. */
  ringModule: number;
  held: Member;
  input: Member;
  output: Member;
}

export interface ToothSearch {
  ratio: number;
  /** Relative errors up to this count as none, so that size decides among them. */
  tolerance: number;
  minTeeth: number;
  maxTeeth: number;
}

export interface Planetary extends NamedGear, Wheels, Arrangement {
  type: 'planetary';
  teeth: PlanetaryTeeth;
  /** Without the planets, kg·m². */
  carrierInertia: number;
  search?: ToothSearch;
}

export interface Train extends NamedGear {
  type: 'train';
  /** Pairs and planetary stages, from the input to the output. */
  stages: readonly string[];
}

export type Gear = Pair | Planetary | Train;

/** The counts as a project file lists them. */
export const toothList = ({ sun, planet, ringPlanet, ring }: PlanetaryTeeth, stepped: boolean): number[] =>
  stepped ? [sun, planet, ringPlanet, ring] : [sun, planet, ring];
