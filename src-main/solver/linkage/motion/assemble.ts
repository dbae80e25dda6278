import type { Vector } from '../../../../shared/basics/geometry.ts';
import type { Chain } from './chain.ts';
import { TOUCH, type Assembly, type GroupSolver } from './group-solver.ts';

/** Degrees. Where the start is singular, the assemblies are told apart this far from it. */
const PROBE = 0.01;
/** Misses that differ by less are equal: at the start, and at the probe, where the assemblies have only just parted. */
const SAME_MISS = 1e-12;
const SAME_MISS_AT_PROBE = 3e-6;
/** A link whose transfer function is below this is not turning. */
const STILL = 1e-3;

/** The travel at which the chain now stands assembled, or the index of the group that cannot be. */
export type Start = { origin: number } | { failed: number };

export function takeAssembly(group: GroupSolver, { sign, bodies }: Assembly): void {
  group.sign = sign;
  group.bodies.forEach((body, i) => body.copy(bodies[i]));
}

/** The assembly nearest the hints. On a change point they cannot tell, and one with a link that does not turn, as a parallelogram has, wins. */
function nearest(chain: Chain, index: number, assemblies: readonly Assembly[], atProbe: boolean): Assembly | undefined {
  const group = chain.groups[index];
  const rated = assemblies.map((assembly) => {
    takeAssembly(group, assembly);
    const counted = new Set<Vector>();
    const miss = chain.plan.groups[index].links.reduce((sum, link) => sum + chain.hints[link].miss(counted), 0);
    return { assembly, miss, translates: group.bodies.some((body) => Math.abs(body.omega) < STILL) };
  });
  const least = Math.min(...rated.map(({ miss }) => miss));
  const tied = rated.filter(({ miss }) => miss <= least + (atProbe ? SAME_MISS_AT_PROBE : SAME_MISS));
  return ((atProbe && tied.find(({ translates }) => translates)) || tied[0])?.assembly;
}

/** Returns how many groups were assembled clear of any singular position. `signs` narrows each group's choice. */
export function assembleAt(chain: Chain, travel: number, signs?: readonly number[]): number {
  chain.turnTo(travel);
  for (const [index, group] of chain.groups.entries()) {
    const all = group.assemblies();
    const chosen = nearest(chain, index, signs ? all.filter(({ sign }) => sign === signs[index]) : all, travel !== 0);
    if (!chosen) return index;
    takeAssembly(group, chosen);
    if (!group.solve() || group.margin <= TOUCH) return index;
  }
  return chain.groups.length;
}

/** Chooses each group's assembly, in solving order, at the start or just beside it. */
export function assemble(chain: Chain, signs?: readonly number[]): Start {
  let failed = 0;
  for (const origin of [0, PROBE, -PROBE]) {
    const assembled = assembleAt(chain, origin, signs);
    if (assembled === chain.groups.length) return { origin };
    failed = Math.max(failed, assembled);
    // A start inside a dead zone stays a failure, however near its edge.
    if (origin === 0 && chain.groups[assembled].margin < -TOUCH) break;
  }
  return { failed };
}
