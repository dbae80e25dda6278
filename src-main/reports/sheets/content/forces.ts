import type { Text } from '../../../../shared/basics/i18n/text.ts';
import { viewTexts } from '../../../../shared/basics/i18n/texts/content.ts';
import { freeMotionTexts } from '../../../../shared/basics/i18n/texts/free-motion.ts';
import { forceTexts, schemeTexts } from '../../../../shared/basics/i18n/texts/graphical.ts';
import { timedResultTexts } from '../../../../shared/basics/i18n/texts/timed-content.ts';
import { roundedTime } from '../../../../shared/presentation/content/affected.ts';
import { forceBlocks, polygonFigures } from '../../../../shared/presentation/content/graphical/blocks.ts';
import { instantOf } from '../../../../shared/presentation/content/graphical/instant.ts';
import type { Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import {
  cycleOf,
  numberTables,
  schemeFigure,
} from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { factBlocks } from '../../../../shared/presentation/content/linkage/facts.ts';
import { forceCharts } from '../../../../shared/presentation/content/linkage/forces.ts';
import { cycleTorqueFacts, peakReactionFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { sideBySide } from '../../../../shared/presentation/content/sheets/compose.ts';
import { tooLargeFacts, type SheetContent } from '../../../../shared/presentation/content/sheets/sheet.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';

function titleOf({ analysis: { linkage, series }, force, cycle }: Positions): Text {
  if (linkage?.duration !== undefined)
    return timedResultTexts.position({ time: roundedTime(series.time[force], linkage.duration) });
  const angle = Math.round(100 * series['driver.angle'][force]) / 100;
  return cycle.includes(force)
    ? schemeTexts.atNumber({ number: cycle.indexOf(force), angle })
    : schemeTexts.atAngle({ angle });
}

/** A mechanism with no mass and no load has no forces, and no sheet for them. */
export const forcesSheet: SheetContent = {
  series: POSE_SERIES,
  blocks(analysis, positions) {
    const { linkage } = analysis;
    const cycle = cycleOf(analysis);
    if (!linkage || !cycle || !positions) return [];
    if (linkage.loads.length === 0 && linkage.links.slice(1).every(({ mass, inertia }) => mass + inertia === 0))
      return [];
    if (analysis.free) {
      const reason = { label: freeMotionTexts.polygons, value: freeMotionTexts.noPolygons };
      const peaks = [...cycleTorqueFacts(analysis), ...peakReactionFacts(analysis)];
      const charts = forceCharts(analysis).filter(({ id }) => id.startsWith('reactions'));
      return [...factBlocks('no-polygons', viewTexts.forces, [reason]), ...peaks, ...charts];
    }
    const tooLarge = tooLargeFacts(analysis);
    if (tooLarge.length > 0) return tooLarge;
    const instant = instantOf(positions.analysis, positions.force);
    const blocks = instant ? forceBlocks(instant) : [];
    const title = titleOf(positions);
    // The worked position need not be the most heavily loaded one.
    const peaks = [...cycleTorqueFacts(analysis), ...peakReactionFacts(analysis)];
    if (!instant || blocks.length === 0) {
      const reason = { label: forceTexts.position, value: forceTexts.noForces, verdict: 'bad' } as const;
      return [...factBlocks('no-forces', title, [reason]), ...(analysis.assemblies ? peaks : [])];
    }
    const scheme = { ...schemeFigure(instant, cycle, title), size: 1.2 };
    const polygons = sideBySide(
      'polygons',
      polygonFigures(instant).map((figure) => [figure]),
    );
    return [scheme, ...numberTables(instant), ...polygons, ...blocks, ...sideBySide('peaks', [peaks])];
  },
};
