import { joined, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { camTexts, lawNames } from '../../../basics/i18n/texts/cams.ts';
import type { Cam, CamLaw } from '../../../project/model/cam.ts';
import { movingRanges } from '../../../project/model/cam/positions.ts';
import type { CamAnalysis } from '../../../results/cams.ts';
import { numberedAngles } from '../../drawing/cam/inversion.ts';
import type { Chart, Facts } from '../blocks.ts';
import { factBlocks } from '../linkage/facts.ts';
import { headingFor } from '../part.ts';
import { stacked } from '../sheets/compose.ts';
import { fieldCharts, liftField, pressureAngleCharts } from './charts.ts';

/** A final dwell of more than this many degrees is left off the graphs. */
const LONG_DWELL = 90;

const LAW_FORMULAS: Record<CamLaw, string | Text> = {
  cycloidal: 'f = k − sin(2πk)/2π',
  harmonic: 'f = (1 − cos πk)/2',
  cubic: 'f = 3k² − 2k³',
  parabolic: camTexts.mirrored({ formula: 'f = 2k²' }),
  quartic: camTexts.mirrored({ formula: 'f = 8k³(1 − k)' }),
  'polynomial-345': 'f = 10k³ − 15k⁴ + 6k⁵',
  'polynomial-4567': 'f = 35k⁴ − 84k⁵ + 70k⁶ − 20k⁷',
  'modified-sine': camTexts.mirrored({
    formula: 'f″ = C sin 4πk (k ≤ 1/8), f″ = C cos(4πk/3 − π/6) (k > 1/8), C = 4π²/(4 + π)',
  }),
  'modified-trapezoid': camTexts.mirrored({
    formula: 'f″ = C sin 4πk (k ≤ 1/8), f″ = C (1/8 < k ≤ 3/8), f″ = C sin(2π − 4πk) (k > 3/8), C = 8π/(2 + π)',
  }),
  'constant-velocity': camTexts.mirrored({ formula: 'f = k²/(2b(1 − b)) (k ≤ b), f = (k − b/2)/(1 − b) (k > b)' }),
};

export const lawsOf = ({ segments }: Cam): CamLaw[] => [...new Set(segments.flatMap(({ law }) => law ?? []))];

export const lawFormula = (law: CamLaw): Text => verbatim(LAW_FORMULAS[law]);

/** The formula of each motion law that the cam uses. A lift table has none. */
export function lawFacts({ cam }: CamAnalysis): Facts[] {
  const { id, title } = headingFor('cam', cam)('law', camTexts.law);
  const laws = lawsOf(cam).map((law) => ({ label: lawNames[law], value: lawFormula(law) }));
  const general = { label: camTexts.onEachSegment, value: joined(['s = s₀ + h·f(k)', 'k = (φ − φ₀)/β']) };
  return laws.length > 0 ? factBlocks(id, title, [general, ...laws]) : [];
}

/** s, s′, s″ and the pressure angle on one axis, ruled at the numbered positions. The fine track keeps jumps vertical. */
export function motionStack(analysis: CamAnalysis): Chart[] {
  const { cam, fine } = analysis;
  const smooth = { ...analysis, curves: fine };
  const end = Math.max(...movingRanges(cam).map(({ to }) => to));
  const max = 360 - end > LONG_DWELL ? end + 0.04 * end : 360;
  const charts = [...fieldCharts(smooth, [liftField(analysis), 'dlift', 'ddlift']), ...pressureAngleCharts(smooth)].map(
    (chart) => ({ ...chart, x: { ...chart.x, max }, y: { ...chart.y, scaleSymbol: chart.y.label } }),
  );
  const { id, title } = headingFor('cam', cam)('graphs', camTexts.graphs);
  const marks = numberedAngles(cam).map((value, number) => ({ value, text: String(number) }));
  return stacked(id, title, charts, marks);
}
