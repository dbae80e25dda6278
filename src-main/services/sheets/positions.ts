import { FORCE_SERIES } from '../../../shared/presentation/content/graphical/instant.ts';
import {
  allTravels,
  chooseTravels,
  positionsOf,
  type Positions,
} from '../../../shared/presentation/content/graphical/positions.ts';
import { readPositionSettings } from '../../../shared/presentation/sheets/settings.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import { parameterValues } from '../../../shared/project/model/scope.ts';
import type { Analysis } from '../../../shared/results/analysis.ts';
import { analyseProject } from '../../solver/analyse.ts';

/** Solves the linkage exactly at the project's numbered positions and at its position for forces, with these series too. */
export function solvePositions(analysis: Analysis, series: readonly string[] = []): Positions | undefined {
  const { project, linkage } = analysis;
  if (!linkage?.driver) return undefined;
  const reader = new Reader(parameterValues(project), ['sheets']);
  const { count, forceTravel } = readPositionSettings(project.sheets ?? {}, reader, linkage.cycle);
  const chosen = chooseTravels(analysis, linkage, count, forceTravel);
  const { drive, cams, gears, ...linkageAlone } = project;
  const options = { travels: allTravels(chosen), series: [...FORCE_SERIES, ...series] };
  return positionsOf(analyseProject(linkageAlone, options), chosen);
}
