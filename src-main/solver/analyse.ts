import type { Linkage } from '../../shared/project/model/linkage.ts';
import { readLinkage } from '../../shared/project/model/read-linkage.ts';
import { Reader } from '../../shared/project/model/reader.ts';
import { parameterValues } from '../../shared/project/model/scope.ts';
import type { Project } from '../../shared/project/schema/project.ts';
import type { AnalyseOptions, Analysis } from '../../shared/results/analysis.ts';
import { linkNumbers, linksInOrder } from '../../shared/results/link-numbers.ts';
import type { Results, Structure } from '../../shared/results/results.ts';
import { timelineOf } from '../../shared/results/timeline.ts';
import { analyseCamsAndGears } from './cams-and-gears.ts';
import { addDrive } from './drive/analyse-drive.ts';
import { inputWarnings } from './input-warnings.ts';
import { analyseLinkage } from './linkage/analyse-linkage.ts';
import { breakPointsOf } from './linkage/cycle/break-points.ts';
import type { Cycle } from './linkage/cycle/cycle.ts';
import { addDetail } from './linkage/series/detail.ts';

export type { AnalyseOptions };

const NO_STRUCTURE: Structure = { mobility: 0, groups: [], movingLinks: 0, lowerPairs: 0, higherPairs: 0 };

/** A linkage that is only a frame is left out of a project that holds cams or gears; on its own it is refused. */
function linkageOf(project: Project, reader: Reader): Linkage | undefined {
  const linkage = project.linkage && readLinkage(project, reader.scope);
  const hasOtherParts = Object.keys({ ...project.cams, ...project.gears }).length > 0;
  return linkage?.links.length === 1 && hasOtherParts ? undefined : linkage;
}

/** A project's analysis, with its linkage's cycle for work that needs other positions. */
export function solveProject(project: Project, options: AnalyseOptions): { analysis: Analysis; cycle?: Cycle } {
  const scope = parameterValues(project);
  const reader = new Reader(scope);
  const linkage = linkageOf(project, reader);
  const solved = linkage && analyseLinkage(linkage, options, project.linkage);
  if (linkage && solved) linkage.linkNumbers = linkNumbers(linkage, linksInOrder(linkage, solved.structure));
  const parts = analyseCamsAndGears(project, scope, linkage, options);
  const analysis: Analysis = {
    series: solved?.series ?? {},
    summary: { ...solved?.summary, ...parts.summary },
    structure: solved?.structure ?? { ...NO_STRUCTURE, groups: [] },
    problems: solved?.problems ?? [],
    warnings: [...(solved?.warnings ?? []), ...parts.warnings],
    ...(solved?.free && { free: solved.free }),
    project,
    parameters: [...scope],
    linkage,
    timeline: linkage && timelineOf(linkage),
    cams: parts.cams,
    gears: parts.gears,
    assemblies: solved?.motion.branch?.signs,
    singularMargin: solved?.singularMargin,
    peakTravels: solved?.peakTravels,
  };
  analysis.warnings.unshift(...inputWarnings(analysis, options.language));
  addDrive(analysis, solved, reader, options);
  const { profiles = true, summary = true, extremes = false } = options;
  if (solved && analysis.timeline && profiles && summary && !options.travels) {
    addDetail(analysis, solved.cycle, solved.travels, extremes);
    analysis.timeline.breakPoints = breakPointsOf(solved.cycle);
  }
  return { analysis, cycle: solved?.cycle };
}

/** Solves a project, or throws an `InputError` that says why it cannot be solved. */
export const analyseProject = (project: Project, options: AnalyseOptions = {}): Analysis =>
  solveProject(project, options).analysis;

/** The named results of a project. */
export function analyse(project: Project, options: AnalyseOptions = {}): Results {
  const { series, summary, structure, problems, warnings, free } = analyseProject(project, {
    ...options,
    profiles: false,
    singularMargin: false,
  });
  return { series, summary, structure, problems, warnings, ...(free && { free }) };
}
