import { attempt } from '../../../shared/basics/fault.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import type { LinkageEntry } from '../../../shared/project/schema/linkage.ts';
import { FORMAT_VERSION, type Project } from '../../../shared/project/schema/project.ts';
import type { Analysis } from '../../../shared/results/analysis.ts';
import { analyseProject } from '../../solver/analyse.ts';
import type { DrawnMove } from './drawn.ts';
import { timedDrivers, type PlacedInput } from './write-drivers.ts';

/** A motion stops this fraction of its range short of a limit position, where the forces are still moderate. */
const CLEARANCE = 0.02;

export const projectOf = (linkage: LinkageEntry, name = ''): Project => ({
  format: 'linkwright',
  version: FORMAT_VERSION,
  name,
  linkage,
});

/** A linkage's motion, or the faults that keep it from being solved. */
export const tryMotion = (linkage: LinkageEntry) =>
  attempt(() =>
    analyseProject(projectOf(linkage), { steps: 1, forces: false, profiles: false, singularMargin: false }),
  );

export const firstGap = ({ problems }: Analysis) => problems.find(({ code }) => code === 'no-assembly');

/** How far one input can move from the drawn pose, up to `move`, while the others are held. */
function reachOf(undriven: LinkageEntry, inputs: readonly PlacedInput[], input: PlacedInput, move: number): number {
  const probe = inputs.map((each) => ({ ...each, moves: undefined, speed: each === input ? move : 0 }));
  const motion = tryMotion({ ...undriven, ...timedDrivers(probe, 1) });
  return motion.ok ? move * (firstGap(motion.value)?.from ?? 1) : 0;
}

/**
 * The moves below and above the drawn pose between which an input can rock. Undefined for a crank that turns fully, and
 * for an input that cannot move at all. A slider stays within its guide's ends and the mechanism's size.
 */
export function rangeOf(
  undriven: LinkageEntry,
  inputs: readonly PlacedInput[],
  input: PlacedInput,
  size: number,
): [below: number, above: number] | undefined {
  const track = input.type === 'slide' ? input.guide.track : undefined;
  const ends = track?.shape === 'line' ? track.ends?.map((end) => end - input.start) : undefined;
  const widest = input.type === 'turn' ? [-360, 360] : (ends ?? [-size, size]);
  const [below, above] = widest.map((move) => reachOf(undriven, inputs, input, move));
  if (below === above || (input.type === 'turn' && (input.speed > 0 ? above === 360 : below === -360)))
    return undefined;
  const clearance = CLEARANCE * (above - below);
  return [significant(Math.min(0, below + clearance), 4), significant(Math.max(0, above - clearance), 4)];
}

/** From the drawn pose to each end of a range and back. A cycloidal move peaks at twice its mean speed. */
export function rockingMoves([below, above]: readonly number[], speed: number): DrawnMove[] {
  const [first, second] = speed > 0 ? [above, below] : [below, above];
  return [first, second - first, -second]
    .filter((move) => move !== 0)
    .map((move) => ({ move, duration: significant((2 * Math.abs(move)) / Math.abs(speed), 4), law: 'cycloidal' }));
}
