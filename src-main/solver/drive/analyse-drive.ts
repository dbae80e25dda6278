import type { Drive } from '../../../shared/project/model/drive.ts';
import { Reader } from '../../../shared/project/model/reader.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import type { AnalyseOptions, Analysis } from '../../../shared/results/analysis.ts';
import { hasDynamicResponse, type DriveResults, type FlywheelRegime } from '../../../shared/results/drive.ts';
import { gearTransmission } from '../gear/train.ts';
import type { SolvedLinkage } from '../linkage/analyse-linkage.ts';
import { warningsOf } from '../part-warnings.ts';
import { balanceOf } from './balance.ts';
import { DriveCures } from './cures.ts';
import { energyCurves, shakingCurves, steadyCurves } from './curves.ts';
import { sliderLoadsOf } from './cyclogram.ts';
import { addedInertiaOf, designDrive, machineOf, type DriveDesign, type Machine, type Regime } from './design.ts';
import { fluctuationWith } from './energy.ts';
import { driveSummary } from './named.ts';
import { peakLoadOf } from './peak-load.ts';
import { readDrive } from './read-drive.ts';
import { solveRegime } from './regime.ts';
import { addSizing } from './sizing/analyse-sizing.ts';
import { dynamicResponse } from './dynamic-response.ts';
import { driveWarningsOf, regimeWarnings } from './warnings.ts';

function settingsOf(project: Project, reader: Reader): Drive {
  return readDrive(project.drive ?? {}, reader.at('drive'), (id, at) => {
    const { ratio, reducedInertia } = gearTransmission(project, at.scope, id, [...at.path, 'train']);
    return { ratio: Math.abs(ratio), inertia: reducedInertia * ratio ** 2 };
  });
}

/** What the results say of the regime for which the flywheel is sized. */
function regimeResults(machine: Machine, design: DriveDesign, regime: Regime): FlywheelRegime {
  return {
    settings: regime.settings,
    energy: regime.machine.energy,
    inertia: regime.inertia,
    nominalFluctuation: fluctuationWith(machine.shaft, machine.work, addedInertiaOf(design)),
  };
}

/**
 * Adds the drive to an analysis if the project has one or if one of its series is requested. The equation of motion is
 * integrated only if one of its own series is requested. A series without values is all NaN.
 */
export function addDrive(
  analysis: Analysis,
  solved: SolvedLinkage | undefined,
  reader: Reader,
  options: AnalyseOptions,
): void {
  const { project, linkage } = analysis;
  const asked = solved?.driveSeries ?? [];
  if (!project.drive && asked.length === 0) return;
  const settings = settingsOf(project, reader);
  addSizing(analysis, solved, reader.at('drive'), options);
  if (!linkage?.driver || !solved?.forces || (options.summary === false && asked.length === 0)) return;
  const { travels } = solved;
  const { driveCurves } = solved.cycle;
  const machine = machineOf(solved.cycle, travels, settings);
  if (machine) {
    const { shaft } = machine;
    const hasRegime = settings.flywheel.parameters.length > 0 && settings.fluctuation !== undefined;
    const { regime, failure } = hasRegime
      ? solveRegime(analysis, settings, travels, settingsOf, reader.at('drive', 'flywheel', 'parameters'))
      : {};
    const design = designDrive(machine, settings, regime);
    const balance = balanceOf(shaft, settings.balancing, travels);
    const drive: DriveResults = { ...design, peakLoad: peakLoadOf(machine, design), balance };
    if (options.travels && options.profiles !== false) drive.sliderLoads = sliderLoadsOf(shaft, travels);
    if (regime) drive.regime = regimeResults(machine, design, regime);
    if (failure) analysis.summary['drive.flywheelInertia'] = NaN;
    const wanted = hasDynamicResponse(settings) && asked.some(({ field }) => field.startsWith('true'));
    const curves = [...energyCurves(machine), ...shakingCurves(machine, balance)];
    analysis.drive = drive;
    if (wanted) {
      const { stateAt, ...motion } = dynamicResponse(shaft, drive, travels);
      analysis.drive = { ...drive, motion };
      if (stateAt && motion.steady) curves.push(...steadyCurves(machine, motion.steady, stateAt));
    }
    for (const [key, curve] of curves) driveCurves.set(key, curve);
    Object.assign(analysis.summary, driveSummary(analysis.drive, linkage));
    const cures = new DriveCures(project, (cured) => settingsOf(cured, reader), machine, design, regime);
    const warnings = [...regimeWarnings(settings, failure), ...driveWarningsOf(analysis.drive, cures)];
    analysis.warnings.push(...warningsOf('drive', warnings, options.language ?? 'en'));
  } else if (settings.fluctuation !== undefined) {
    analysis.summary['drive.flywheelInertia'] = NaN;
  }
  for (const { name } of asked) analysis.series[name] = driveCurves.get(name)?.values ?? travels.map(() => NaN);
}
