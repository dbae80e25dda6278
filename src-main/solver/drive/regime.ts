import { attempt } from '../../../shared/basics/fault.ts';
import type { Text } from '../../../shared/basics/i18n/text.ts';
import type { Drive } from '../../../shared/project/model/drive.ts';
import { readLinkage } from '../../../shared/project/model/read-linkage.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import { evaluateParameters } from '../../../shared/project/model/scope.ts';
import { withParameters } from '../../../shared/project/parameters.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { Analysis } from '../../../shared/results/analysis.ts';
import { isFailure } from '../../../shared/results/results.ts';
import { driveFaults } from '../../texts/drive-messages.ts';
import { analyseLinkage } from '../linkage/analyse-linkage.ts';
import { machineOf, type Regime } from './design.ts';

/** The machine with the flywheel's own parameters, or the reason why it does not run with them. */
export type RegimeOutcome = { regime: Regime; failure?: undefined } | { regime?: undefined; failure: Text };

type SettingsReader = (project: Project, reader: Reader) => Drive;

function solve(analysis: Analysis, settings: Drive, travels: Float64Array, settingsOf: SettingsReader): RegimeOutcome {
  const project = withParameters(analysis.project, Object.fromEntries(settings.flywheel.parameters));
  const reader = new Reader(evaluateParameters(project));
  const linkage = readLinkage(project, reader.scope);
  if (linkage.cycle !== analysis.linkage?.cycle) reader.refuse(driveFaults.otherCycle);
  const own = settingsOf(project, reader);
  const options = { travels: [0], summary: false, singularMargin: false, assemblies: analysis.assemblies };
  const solved = analyseLinkage(linkage, options);
  const machine = machineOf(solved.cycle, travels, own);
  if (!machine) return { failure: solved.problems.find(isFailure)?.text ?? driveFaults.noCycle };
  const inertia = travels.map((travel) => machine.shaft.inertia(travel));
  return { regime: { machine, settings: own, inertia } };
}

/**
 * Solves the regime for which the flywheel is sized, such as idling, at the same travels. A value that the project
 * refuses in that regime is blamed on `drive.flywheel.parameters`, where `reader` stands.
 */
export function solveRegime(
  analysis: Analysis,
  settings: Drive,
  travels: Float64Array,
  settingsOf: SettingsReader,
  reader: Reader,
): RegimeOutcome {
  const outcome = attempt(() => solve(analysis, settings, travels, settingsOf));
  if (outcome.ok) return outcome.value;
  const [{ text, path = [] }] = outcome.faults;
  const name = path[0] === 'parameters' && settings.flywheel.parameters.find(([one]) => one === path[1])?.[0];
  if (name) return reader.refuse(text, name);
  return reader.refuse(path.length > 0 ? driveFaults.inRegime({ place: path.join('.'), cause: text }) : text);
}
