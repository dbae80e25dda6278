import { stopInputs } from '../../../../shared/presentation/content/drivers/inputs.ts';
import { freeFacts } from '../../../../shared/presentation/content/free/facts.ts';
import { energyCharts, impactTables } from '../../../../shared/presentation/content/free/topic.ts';
import { heavyInstant } from '../../../../shared/presentation/content/graphical/positions.ts';
import {
  cycleOf,
  numberTables,
  schemeFigure,
} from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { contactFacts } from '../../../../shared/presentation/content/linkage/contact-facts.ts';
import { contactCharts, contactsTopic } from '../../../../shared/presentation/content/linkage/contacts.ts';
import { forceCharts } from '../../../../shared/presentation/content/linkage/forces.ts';
import { driverInputs, loadTables, parameterFacts } from '../../../../shared/presentation/content/linkage/inputs.ts';
import { higherPairTables } from '../../../../shared/presentation/content/linkage/joint-inputs.ts';
import { motionCharts, motionTopic } from '../../../../shared/presentation/content/linkage/motion.ts';
import { ownChartsTopic } from '../../../../shared/presentation/content/linkage/own-charts.ts';
import { headlineFacts, torqueFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { rowCount } from '../../../../shared/presentation/content/present.ts';
import type { SheetContent } from '../../../../shared/presentation/content/sheets/sheet.ts';
import { seriesFor } from '../../../../shared/presentation/content/topic.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';

/** A driver's longer table of segments or rows, or one of impacts, is left to the workbook. */
const MOST_MOTION_ROWS = 16;

/** The kinematic diagram, the inputs, the key results and the charts. A load's rows are left to the workbook. */
export const graphsSheet: SheetContent = {
  series: [...POSE_SERIES, ...motionTopic.series],
  projectSeries: (project) => seriesFor([ownChartsTopic, contactsTopic], project),
  blocks(analysis, positions) {
    const { linkage } = analysis;
    const cycle = cycleOf(analysis);
    if (!linkage || !cycle) return [];
    const instant = positions && heavyInstant(positions);
    return [
      ...(instant ? [schemeFigure(instant, cycle), ...numberTables(instant)] : []),
      ...parameterFacts(analysis),
      ...driverInputs(linkage, analysis.project).filter(
        (block) => block.type === 'facts' || rowCount(block) <= MOST_MOTION_ROWS,
      ),
      ...stopInputs(linkage),
      ...higherPairTables(linkage),
      ...loadTables(linkage).filter(({ id }) => !id.startsWith('load.')),
      ...(linkage.driver ? headlineFacts(analysis) : torqueFacts(analysis)),
      ...freeFacts(analysis),
      ...impactTables(analysis).filter((table) => rowCount(table) <= MOST_MOTION_ROWS),
      ...contactFacts(analysis),
      ...motionCharts(analysis),
      ...energyCharts(analysis),
      ...forceCharts(analysis),
      ...contactCharts(analysis),
      ...ownChartsTopic.blocks(analysis).filter(({ type }) => type !== 'table'),
    ];
  },
};
