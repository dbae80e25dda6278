import { dynamicsTexts } from '../../../../shared/basics/i18n/texts/drive.ts';
import type { Block, Chart } from '../../../../shared/presentation/content/blocks.ts';
import { balanceOverview } from '../../../../shared/presentation/content/drive/balance.ts';
import {
  integrationCharts,
  speedGraph,
  wittenbauerProjection,
} from '../../../../shared/presentation/content/drive/constructions.ts';
import {
  cyclogramTables,
  numberedIndicators,
  sliderForceColumns,
} from '../../../../shared/presentation/content/drive/cyclogram.ts';
import { energyCharts, energyFacts } from '../../../../shared/presentation/content/drive/energy.ts';
import {
  flywheelFacts,
  wheelFigures,
  wittenbauerCharts,
} from '../../../../shared/presentation/content/drive/flywheel.ts';
import { indicatorCharts, LOAD_SERIES, loadResults } from '../../../../shared/presentation/content/drive/loads.ts';
import {
  motionFacts,
  peakTables,
  startUpCharts,
  trueSpeedCharts,
} from '../../../../shared/presentation/content/drive/motion.ts';
import { characteristicCharts, motorFacts } from '../../../../shared/presentation/content/drive/motor.ts';
import {
  energyPositionColumns,
  positionedDrive,
  positionTable,
  type PositionedDrive,
} from '../../../../shared/presentation/content/drive/over-positions.ts';
import { regimesOf } from '../../../../shared/presentation/content/drive/regime.ts';
import { ofDrive } from '../../../../shared/presentation/content/drive/topics.ts';
import { sideBySide } from '../../../../shared/presentation/content/sheets/compose.ts';
import type { SheetContent } from '../../../../shared/presentation/content/sheets/sheet.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import type { DriveResults } from '../../../../shared/results/drive.ts';
import { greatest, least, range } from '../../../../shared/results/statistics.ts';

/** The maximum number of indicator diagrams, and of threads. */
const MAX_LOADS = 2;

/** Cylinders usually share one diagram, so only one is shown for each distinct extent. */
export function distinctIndicators(analysis: Analysis, positioned?: PositionedDrive): Chart[] {
  const charts = (analysis.linkage?.loads ?? []).flatMap((load) =>
    positioned ? numberedIndicators(positioned, load) : indicatorCharts(analysis, load),
  );
  const extents = charts.map(({ curves }) =>
    curves
      .flatMap(({ x, y }) => [range(x.values), least(y.values), greatest(y.values)].map((end) => end.toPrecision(3)))
      .sort()
      .join(),
  );
  return charts.filter((_, i) => extents.indexOf(extents[i]) === i).slice(0, MAX_LOADS);
}

function threadBlocks(analysis: Analysis): Block[] {
  const threads = analysis.linkage?.loads.filter(({ type }) => type === 'thread') ?? [];
  return threads.slice(0, MAX_LOADS).flatMap((thread) => loadResults(analysis, thread));
}

/** Whether the project itself deals with balancing. */
export const hasBalancing = ({ project }: Analysis, { balance }: DriveResults): boolean =>
  project.drive?.balancing !== undefined || balance.fitted !== undefined;

/** From the loads to the work in the upper row, and from the Wittenbauer diagram to the flywheel in the lower. */
function constructionBlocks(positioned: PositionedDrive): Block[] {
  const { analysis, drive } = positioned;
  const columns = [...sliderForceColumns(positioned), ...energyPositionColumns(positioned)];
  const speed = speedGraph(positioned);
  const ofMotor = [...characteristicCharts(drive), ...startUpCharts(drive)];
  return [
    ...sideBySide('drive.work', [
      [...distinctIndicators(analysis, positioned), ...cyclogramTables(positioned)],
      ...regimesOf(drive).map((name) => integrationCharts(positioned, name)),
      drive.regime ? [] : ofMotor.length > 0 ? ofMotor : speed,
    ]),
    ...wittenbauerProjection(positioned),
    positionTable(positioned, 'drive.positions', dynamicsTexts.atPositions, columns),
    ...(drive.regime ? ofMotor : []),
    ...(drive.regime || ofMotor.length > 0 ? speed : []),
    ...wheelFigures(drive),
    ...(hasBalancing(analysis, drive) ? balanceOverview(analysis, drive) : []),
    energyFacts(analysis, drive),
    ...flywheelFacts(analysis, drive),
    ...motorFacts(analysis, drive),
    ...motionFacts(analysis, drive),
  ];
}

/** A cycle that does not repeat has no constructions, so its results are only charted. */
const driveBlocks = ofDrive((analysis, drive) => [
  ...distinctIndicators(analysis),
  ...energyCharts(analysis, drive),
  ...wittenbauerCharts(analysis, drive),
  ...trueSpeedCharts(analysis, drive),
  ...characteristicCharts(drive),
  ...startUpCharts(drive),
  ...wheelFigures(drive),
  ...balanceOverview(analysis, drive),
  energyFacts(analysis, drive),
  ...flywheelFacts(analysis, drive),
  ...motorFacts(analysis, drive),
  ...motionFacts(analysis, drive),
  ...peakTables(analysis, drive),
]);

/**
 * Shows everything from the indicator diagram to the actual speed and the balancing. A loom has this sheet for its
 * thread even without a drive.
 */
export const driveSheet: SheetContent = {
  series: [...LOAD_SERIES, 'driver.trueSpeed'],
  blocks(analysis, positions) {
    const positioned = positionedDrive(analysis, positions);
    return [...(positioned ? constructionBlocks(positioned) : driveBlocks(analysis)), ...threadBlocks(analysis)];
  },
};
