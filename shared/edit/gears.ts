import { significant } from '../basics/numeric/rounding.ts';
import type { Member, ShiftRule } from '../project/model/gear.ts';
import { isStage } from '../project/model/read-gears.ts';
import type { Real } from '../project/schema/common.ts';
import type { GearEntry, PairEntry, PlanetaryEntry, RackEntry } from '../project/schema/gears.ts';
import type { Project } from '../project/schema/project.ts';
import type { MeshGeometry } from '../results/gears.ts';

/** In metres. */
const MODULE = 0.002;

export const newPair = (): PairEntry => ({ type: 'pair', module: MODULE, teeth: [18, 36] });

export const newPlanetary = (): PlanetaryEntry => ({ type: 'planetary', module: MODULE, teeth: [24, 36, 96] });

export const newRack = (): RackEntry => ({ type: 'rack', module: MODULE, teeth: 20 });

/** The ids of the pairs and planetary stages. */
export const stageIds = ({ gears = {} }: Project): string[] => Object.keys(gears).filter((id) => isStage(gears[id]));

/** A train that contains every existing stage. */
export const newTrain = (project: Project): GearEntry => ({ type: 'train', stages: stageIds(project) });

export function shiftRuleOf({ centreDistance, shift }: PairEntry): ShiftRule['from'] {
  if (centreDistance !== undefined) return 'centreDistance';
  return shift === 'undercut' ? 'undercut' : 'given';
}

function withoutShifts({ shift, centreDistance, pinionShift, ...rest }: PairEntry): PairEntry {
  return rest;
}

export const withShifts = (entry: PairEntry, first: Real, second: Real): PairEntry => ({
  ...withoutShifts(entry),
  shift: [first, second],
});

/** Changes how the profile shifts are determined, starting from the current mesh. */
export function withShiftRule(entry: PairEntry, rule: ShiftRule['from'], mesh?: MeshGeometry): PairEntry {
  if (rule === 'undercut') return { ...withoutShifts(entry), shift: 'undercut' };
  if (rule === 'centreDistance') {
    return { ...withoutShifts(entry), centreDistance: significant(mesh?.centreDistance ?? 27 * MODULE, 5) };
  }
  const [first, second] = mesh?.wheels.map(({ shift }) => Number(shift.toFixed(4))) ?? [0, 0];
  return withShifts(entry, first, second);
}

/** Gives the planets a second step like the first, or takes it away. */
export function withSteppedPlanets({ ringModule, ...entry }: PlanetaryEntry, stepped: boolean): PlanetaryEntry {
  const [sun, planet] = entry.teeth;
  const ring =
    typeof sun === 'number' && typeof planet === 'number' ? sun + 2 * planet : entry.teeth[entry.teeth.length - 1];
  return { ...entry, teeth: stepped ? [sun, planet, planet, ring] : [sun, planet, ring] };
}

/** Sets the fixed member, and changes the input if it was that member. */
export function withHeld({ input, ...entry }: PlanetaryEntry, held: Member): PlanetaryEntry {
  return { ...entry, held, ...(input !== undefined && input !== held && { input }) };
}

/** Starts a search for tooth counts, from the ratio that the stage has. */
export const withSearch = (entry: PlanetaryEntry, ratio: number): PlanetaryEntry => ({
  ...entry,
  search: { ratio: significant(ratio, 4) },
});
