import { POSE_SERIES } from '../../drawing/mechanism/pose.ts';
import { heavyInstant } from '../graphical/positions.ts';
import { cycleOf, numberTables, schemeFigure } from '../graphical/scheme-figures.ts';
import { forceCharts } from '../linkage/forces.ts';
import { driverFacts, loadTables, parameterFacts } from '../linkage/inputs.ts';
import { motionCharts } from '../linkage/motion.ts';
import { ownChartsTopic } from '../linkage/own-charts.ts';
import { headlineFacts } from '../linkage/summary.ts';
import type { SheetContent } from './sheet.ts';

/** The scheme, the inputs, the headline figures and the charts. A load's rows are left to the workbook. */
export const graphsSheet: SheetContent = {
  series: POSE_SERIES,
  projectSeries: ownChartsTopic.projectSeries,
  blocks(analysis, positions) {
    const { linkage } = analysis;
    const cycle = cycleOf(analysis);
    if (!linkage || !cycle) return [];
    const instant = positions && heavyInstant(positions);
    return [
      ...(instant ? [schemeFigure(instant, cycle), ...numberTables(instant)] : []),
      ...parameterFacts(analysis),
      ...driverFacts(linkage),
      ...loadTables(linkage).filter(({ id }) => !id.startsWith('load.')),
      ...headlineFacts(analysis),
      ...motionCharts(analysis),
      ...forceCharts(analysis),
      ...ownChartsTopic.blocks(analysis).filter(({ type }) => type !== 'table'),
    ];
  },
};
