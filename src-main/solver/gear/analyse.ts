import type {
  GearAnalysis,
  GearSolution,
  PairAnalysis,
  PairSolution,
  PlanetaryAnalysis,
  PlanetarySolution,
} from '../../../shared/results/gears.ts';
import type { Warning } from '../../../shared/results/results.ts';
import { specificSliding } from './mesh.ts';
import { shiftRegion } from './region.ts';
import { searchTeeth } from './search.ts';
import { toothOutline } from './teeth.ts';

const SLIDING_STEPS = 60;

const WHEEL_FIELDS = [
  'shift',
  'pitchRadius',
  'baseRadius',
  'workingRadius',
  'tipRadius',
  'rootRadius',
  'pitchThickness',
  'tipThickness',
  'rootSliding',
  'tipSliding',
] as const;

function pairSummary({
  workingPressureAngle,
  centreDistance,
  contactRatio,
  wheels,
}: PairSolution): Record<string, number> {
  const ofWheels = WHEEL_FIELDS.flatMap((field) => wheels.map((wheel, i) => [`${field}${i + 1}`, wheel[field]]));
  return { workingPressureAngle, centreDistance, contactRatio, ...Object.fromEntries(ofWheels) };
}

function planetarySummary({ basicRatio, meshes, speeds, gear: { speed } }: PlanetarySolution): Record<string, number> {
  const ofMembers =
    speed === undefined ? [] : Object.entries(speeds).map(([member, share]) => [`${member}Speed`, share * speed]);
  return { basicRatio, centreDistance: meshes[0].centreDistance, ...Object.fromEntries(ofMembers) };
}

/** The summary values, keyed by the part of their names after `gear.ID.`. */
export function gearSummary(solution: GearSolution): Record<string, number> {
  const { ratio, reducedInertia, gear } = solution;
  return {
    ratio,
    reducedInertia,
    ...(gear.speed !== undefined && { outputSpeed: gear.speed / ratio }),
    ...(solution.type === 'pair' && pairSummary(solution)),
    ...(solution.type === 'planetary' && planetarySummary(solution)),
  };
}

function detailPair(solution: PairSolution, warnings: Warning[]): PairAnalysis {
  const { gear, wheels, action } = solution;
  const places = Array.from(
    { length: SLIDING_STEPS + 1 },
    (_, i) => action.start + ((action.end - action.start) * i) / SLIDING_STEPS,
  );
  const [first, second] = [0, 1].map((i) =>
    Float64Array.from(places, (place) => specificSliding(gear, action.secondBase, place)[i]),
  );
  return {
    ...solution,
    warnings,
    outlines: [toothOutline(wheels[0], gear.pressureAngle), toothOutline(wheels[1], gear.pressureAngle)],
    sliding: { along: Float64Array.from(places, (place) => place - action.pitchPoint), first, second },
    region: shiftRegion(gear, [wheels[0].shift, wheels[1].shift]),
  };
}

function detailPlanetary(solution: PlanetarySolution): PlanetaryAnalysis {
  const { gear, meshes } = solution;
  const [sun, planet, ringPlanet, ring] = meshes.flatMap(({ wheels }) =>
    wheels.map((wheel) => toothOutline(wheel, gear.pressureAngle)),
  );
  return {
    ...solution,
    outlines: { sun, planet, ringPlanet, ring },
    choices: gear.search && searchTeeth(gear, gear.search),
  };
}

/** Adds the tooth outlines, the curves and the results of any tooth-count search. */
export function detailGear(solution: GearSolution, warnings: Warning[] = []): GearAnalysis {
  if (solution.type === 'train') return solution;
  return solution.type === 'pair' ? detailPair(solution, warnings) : detailPlanetary(solution);
}
