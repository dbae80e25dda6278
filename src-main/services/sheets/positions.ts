import { FORCE_SERIES, isDriven } from '../../../shared/presentation/content/graphical/instant.ts';
import { allTimes, chooseTimes, instantsOf } from '../../../shared/presentation/content/graphical/instants.ts';
import {
  allTravels,
  chooseTravels,
  positionsOf,
  type Positions,
} from '../../../shared/presentation/content/graphical/positions.ts';
import {
  checkTracedPoints,
  readForceTime,
  readPositionSettings,
} from '../../../shared/presentation/sheets/settings.ts';
import { linkageAlone } from '../../../shared/project/joint-parts.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import { parameterValues } from '../../../shared/project/model/scope.ts';
import type { Analysis } from '../../../shared/results/analysis.ts';
import { analyseProject } from '../../solver/analyse.ts';

/** Solves the linkage exactly at the project's numbered positions and at its position for forces, with these series too. */
export function solvePositions(analysis: Analysis, series: readonly string[] = []): Positions | undefined {
  const { project, linkage } = analysis;
  if (!linkage || !isDriven(linkage)) return undefined;
  const reader = new Reader(parameterValues(project), ['sheets']);
  // Of the drive, only the energy in each regime is read at the positions.
  const { fluctuation, flywheel } = project.drive ?? {};
  const drive = project.drive &&
    linkage.driver && { drive: { fluctuation, flywheel: { parameters: flywheel?.parameters } } };
  const solveAt = (travels: number[]): Analysis =>
    analyseProject({ ...linkageAlone(project), ...drive }, { travels, series: [...FORCE_SERIES, ...series] });
  const { duration } = linkage;
  if (duration !== undefined) {
    const times = chooseTimes(analysis, linkage, duration, readForceTime(project.sheets ?? {}, reader, duration));
    return instantsOf(solveAt(allTimes(times)), linkage, times);
  }
  const { count, forceTravel } = readPositionSettings(project.sheets ?? {}, reader, linkage.cycle);
  checkTracedPoints(project.sheets ?? {}, reader, linkage);
  const chosen = chooseTravels(analysis, linkage, count, forceTravel);
  return positionsOf(solveAt(allTravels(chosen)), chosen);
}
