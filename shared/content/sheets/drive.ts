import type { Analysis } from '../../results/analysis.ts';
import { greatest, least, range } from '../../results/statistics.ts';
import type { Block, Chart } from '../blocks.ts';
import { balanceOverview } from '../drive/balance.ts';
import { energyCharts, energyFacts } from '../drive/energy.ts';
import { flywheelFacts, wheelFigures, wittenbauerCharts } from '../drive/flywheel.ts';
import { indicatorCharts, LOAD_SERIES, loadResults } from '../drive/loads.ts';
import { motionFacts, peakTables, startUpCharts, trueSpeedCharts } from '../drive/motion.ts';
import { characteristicCharts, motorFacts } from '../drive/motor.ts';
import { ofDrive } from '../drive/topics.ts';
import type { SheetContent } from './sheet.ts';

/** Of the indicator diagrams, and of the threads. */
const MOST_LOADS = 2;

/** Cylinders mostly share one diagram, so of those that have the same extent one stands for all. */
function distinctIndicators(analysis: Analysis): Chart[] {
  const charts = (analysis.linkage?.loads ?? []).flatMap((load) => indicatorCharts(analysis, load));
  const extents = charts.map(({ curves }) =>
    curves
      .flatMap(({ x, y }) => [range(x.values), least(y.values), greatest(y.values)].map((end) => end.toPrecision(3)))
      .join(),
  );
  return charts.filter((_, i) => extents.indexOf(extents[i]) === i).slice(0, MOST_LOADS);
}

function threadBlocks(analysis: Analysis): Block[] {
  const threads = analysis.linkage?.loads.filter(({ type }) => type === 'thread') ?? [];
  return threads.slice(0, MOST_LOADS).flatMap((thread) => loadResults(analysis, thread));
}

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

/** From the indicator diagram to the true speed, and the balance. A loom has it for its thread even without a drive. */
export const driveSheet: SheetContent = {
  series: [...LOAD_SERIES, 'driver.trueSpeed'],
  blocks: (analysis) => [...driveBlocks(analysis), ...threadBlocks(analysis)],
};
