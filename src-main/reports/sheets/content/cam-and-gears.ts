import type { Block } from '../../../../shared/presentation/content/blocks.ts';
import { springCharts } from '../../../../shared/presentation/content/cam/charts.ts';
import { camForceFacts, camSizeFacts } from '../../../../shared/presentation/content/cam/facts.ts';
import { inversionFigure, sizeDiagramFigure } from '../../../../shared/presentation/content/cam/figures.ts';
import { lawFacts, motionStack } from '../../../../shared/presentation/content/cam/graphs.ts';
import { segmentTables } from '../../../../shared/presentation/content/cam/tables.ts';
import { checkFacts } from '../../../../shared/presentation/content/gear/checks.ts';
import { closeUpFigure, gearSchemeFigure, stageFigure } from '../../../../shared/presentation/content/gear/figures.ts';
import { meshFacts, slidingChart, wheelFacts } from '../../../../shared/presentation/content/gear/pair.ts';
import { conditionFacts } from '../../../../shared/presentation/content/gear/planetary.ts';
import { rackFacts } from '../../../../shared/presentation/content/gear/rack.ts';
import { camInLinkageFacts } from '../../../../shared/presentation/content/linkage/contact-facts.ts';
import { sideBySide } from '../../../../shared/presentation/content/sheets/compose.ts';
import type { SheetContent } from '../../../../shared/presentation/content/sheets/sheet.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import type { CamAnalysis } from '../../../../shared/results/cams.ts';
import type { GearAnalysis } from '../../../../shared/results/gears.ts';

/** In the order of the work: the motion, the minimum radius, the profile, and the results with the spring. */
const ofCam = (cam: CamAnalysis, analysis: Analysis): Block[] =>
  sideBySide(`cam.${cam.cam.id}`, [
    motionStack(cam),
    [{ ...sizeDiagramFigure(cam), size: 1.7 }, ...segmentTables(cam), ...lawFacts(cam)],
    [{ ...inversionFigure(cam), size: 3 }],
    [
      ...springCharts({ ...cam, curves: cam.fine }),
      ...camForceFacts(cam),
      camSizeFacts(cam),
      ...camInLinkageFacts(analysis, cam.cam.id),
    ],
  ]);

function gearColumns(gear: GearAnalysis, all: readonly GearAnalysis[]): Block[][] {
  if (gear.type === 'train') return [[gearSchemeFigure(gear, all)]];
  if (gear.type === 'planetary') return [[gearSchemeFigure(gear, all), conditionFacts(gear)], [stageFigure(gear)]];
  const drawings = [[stageFigure(gear), slidingChart(gear)], [closeUpFigure(gear)]];
  if (gear.type === 'rack') return [...drawings, rackFacts(gear)];
  return [drawings[0], [...drawings[1], checkFacts(gear)], [meshFacts(gear), ...wheelFacts(gear)]];
}

export const camAndGearsSheet: SheetContent = {
  series: [],
  blocks: (analysis) => [
    ...analysis.cams.flatMap((cam) => ofCam(cam, analysis)),
    ...analysis.gears.flatMap((gear) => sideBySide(`gear.${gear.gear.id}`, gearColumns(gear, analysis.gears))),
  ],
};
