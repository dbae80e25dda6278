import type { Arrangement, PlanetaryTeeth, ToothSearch } from '../../../shared/project/model/gear.ts';
import type { ToothChoice } from '../../../shared/results/gears.ts';
import { basicRatio, planetaryConditions, stageRatio } from './planetary.ts';

const MAX_CHOICES = 12;
/** With fewer teeth than this between a ring and its planet, their tips may collide. */
const MIN_DIFFERENCE = 10;

/** Calls `visit` for every set of counts that is coaxial: m1 (z1 + z2) = m2 (z4 − z3). */
function forEachCoaxial(
  { stepped, module, ringModule }: Arrangement,
  { minTeeth, maxTeeth }: ToothSearch,
  visit: (teeth: PlanetaryTeeth) => void,
): void {
  for (let sun = minTeeth; sun <= maxTeeth; sun++) {
    for (let planet = minTeeth; planet <= maxTeeth; planet++) {
      const exact = ((sun + planet) * module) / ringModule;
      const difference = Math.round(exact);
      if (Math.abs(exact - difference) > 1e-9 || difference < MIN_DIFFERENCE) continue;
      const last = Math.min(maxTeeth - difference, stepped ? maxTeeth : planet);
      for (let ringPlanet = stepped ? minTeeth : planet; ringPlanet <= last; ringPlanet++) {
        visit({ sun, planet, ringPlanet, ring: ringPlanet + difference });
      }
    }
  }
}

/** The tooth counts that meet all three conditions, ranked by error and then by size. The ratio's sign is ignored. */
export function searchTeeth(arrangement: Arrangement, search: ToothSearch): ToothChoice[] {
  const { module, ringModule } = arrangement;
  // The error is rounded, so that equal errors compare as equal.
  const errorOf = (error: number): number => Math.round(Math.max(search.tolerance, Math.abs(error)) * 1e12);
  const order = (a: ToothChoice, b: ToothChoice): number =>
    errorOf(a.error) - errorOf(b.error) || a.size - b.size || Math.abs(a.error) - Math.abs(b.error);
  let best: ToothChoice[] = [];
  forEachCoaxial(arrangement, search, (teeth) => {
    const ratio = stageRatio(basicRatio(teeth), arrangement);
    const error = Math.abs(ratio / search.ratio) - 1;
    const last = best[MAX_CHOICES - 1];
    if (last && errorOf(error) > errorOf(last.error)) return;
    const size = Math.max(module * (teeth.sun + 2 * teeth.planet), ringModule * teeth.ring);
    const choice = { teeth, ratio, error: Math.abs(error) < 1e-12 ? 0 : error, size };
    if (last && order(choice, last) >= 0) return;
    const { neighbour, assembly } = planetaryConditions(teeth, arrangement);
    if (neighbour.holds && assembly.holds) best = [...best, choice].sort(order).slice(0, MAX_CHOICES);
  });
  return best;
}
