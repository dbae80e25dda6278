import { boxAround, unitVector, scaled, type Box, type Placement } from '../../../basics/geometry.ts';
import type { PlanetaryAnalysis } from '../../../results/gears.ts';
import { circle, line } from '../marks.ts';
import { pin } from '../mechanism/symbols.ts';
import type { Shape } from '../shapes.ts';
import { mateAngle, outsideOf, PITCH_CIRCLE, wheelShapes } from './wheel.ts';

export const MEMBER_TONES = { sun: 0, planet: 1, ring: 2, carrier: 3 } as const;

export interface PlanetaryPlaces {
  sun: Placement;
  ring: Placement;
  /** Each planet's step that meshes with the sun, and its step that meshes with the ring. */
  planets: [Placement, Placement][];
}

/** Every wheel, m, when the input has turned through an angle. The first planet starts above the sun. */
export function planetaryPlaces(
  { gear, speeds, meshes: [inner, outer] }: PlanetaryAnalysis,
  angle: number,
): PlanetaryPlaces {
  const sun = 90 + speeds.sun * angle;
  const arms = Array.from({ length: gear.planets }, (_, i) => 90 + speeds.carrier * angle + (360 * i) / gear.planets);
  const ring = mateAngle(outer.wheels, mateAngle(inner.wheels, sun, arms[0]), arms[0]);
  const planets = arms.map((arm): [Placement, Placement] => {
    const origin = scaled(unitVector(arm), inner.centreDistance);
    // A second step is set by the ring, as it is when the stage is put together.
    const second = arm + ((ring - arm) * gear.teeth.ring) / gear.teeth.ringPlanet;
    return [
      { origin, angle: mateAngle(inner.wheels, sun, arm) },
      { origin, angle: second },
    ];
  });
  return { sun: { origin: [0, 0], angle: sun }, ring: { origin: [0, 0], angle: ring }, planets };
}

export function planetaryExtent({ meshes: [inner, outer] }: PlanetaryAnalysis): Box {
  const planet = Math.max(inner.wheels[1].tipRadius, outer.wheels[0].tipRadius);
  const radius = Math.max(outsideOf(outer.wheels[1]), inner.centreDistance + planet);
  return boxAround([
    [-radius, -radius],
    [radius, radius],
  ]) as Box;
}

/** The stage seen along its axis. */
export function drawPlanetary(stage: PlanetaryAnalysis, angle: number, scale: number): Shape[] {
  const {
    gear,
    outlines,
    meshes: [inner, outer],
  } = stage;
  const { sun, ring, planets } = planetaryPlaces(stage, angle);
  const axles = planets.map(([{ origin }]) => scaled(origin, 1 / scale));
  const carrier = { layer: 'carrier', tone: MEMBER_TONES.carrier };
  return [
    ...wheelShapes(outer.wheels[1], outlines.ring, ring, scale, MEMBER_TONES.ring, 'ring'),
    ...wheelShapes(inner.wheels[0], outlines.sun, sun, scale, MEMBER_TONES.sun, 'sun'),
    ...planets.flatMap(([first, second]) => [
      ...wheelShapes(inner.wheels[1], outlines.planet, first, scale, MEMBER_TONES.planet, 'planet'),
      ...(gear.stepped
        ? wheelShapes(outer.wheels[0], outlines.ringPlanet, second, scale, MEMBER_TONES.planet, 'ring-planet')
        : []),
    ]),
    circle([0, 0], inner.centreDistance / scale, PITCH_CIRCLE),
    ...axles.map((axle) => line([[0, 0], axle], { ...carrier, weight: 'heavy' })),
    ...[[0, 0] as const, ...axles].map((axle) => pin(axle, carrier)),
  ];
}
