import { inEach, type Text } from '../../../basics/i18n/text.ts';
import { camTexts } from '../../../basics/i18n/texts/cams.ts';
import { isKnifeEdge } from '../../../project/model/cam.ts';
import type { CamAnalysis } from '../../../results/cams.ts';
import type { Chart, Column, Curve } from '../blocks.ts';
import { headingFor, plainColumn } from '../part.ts';
import { plainSymbol } from '../present.ts';
import { camColumns, type CamField } from './columns.ts';

const axisOf = ({ label, quantity }: Column): Chart['y'] => ({ label, quantity });

/** A chart against the cam's angle for each of the fields that this cam has. */
export function fieldCharts(analysis: CamAnalysis, fields: readonly CamField[]): Chart[] {
  const [x] = camColumns(analysis, ['angle']);
  return fields.flatMap((field) =>
    camColumns(analysis, [field]).map((y) => ({
      type: 'chart',
      ...headingFor('cam', analysis.cam)(field, y.label),
      x: { ...axisOf(x), min: 0, max: 360 },
      // The title names it, and its symbol is short enough for a small chart's axis.
      y: { label: inEach((language) => plainSymbol(y.symbol?.[language] ?? '')), quantity: y.quantity },
      curves: [{ x, y }],
    })),
  );
}

/** The chart with level lines across it. */
function withLevels(chart: Chart, label: Text, levels: readonly number[]): Chart {
  if (levels.length === 0) return chart;
  const ends = (of: (level: number) => number[]): number[] => levels.flatMap((level) => [NaN, ...of(level)]).slice(1);
  const x = plainColumn(
    `${chart.id}.limit.x`,
    chart.x.label,
    'angle',
    ends(() => [0, 360]),
  );
  const y = plainColumn(
    `${chart.id}.limit.y`,
    label,
    chart.y.quantity,
    ends((level) => [level, level]),
  );
  return { ...chart, curves: [...chart.curves, { x, y, label, style: 'guide', tone: 'danger' }] };
}

/** The lift, or a rocker's swing. */
export const liftField = ({ cam }: CamAnalysis): CamField => (cam.follower === 'rocker' ? 'swing' : 'lift');

/** The lift and its three derivatives by the cam's angle, and then by time if the cam has a speed. */
export const camMotionCharts = (analysis: CamAnalysis): Chart[] =>
  fieldCharts(analysis, [liftField(analysis), 'dlift', 'ddlift', 'dddlift', 'velocity', 'acceleration', 'jerk']);

export function pressureAngleCharts(analysis: CamAnalysis): Chart[] {
  const limit = analysis.cam.follower === 'flat' ? undefined : analysis.cam.maxPressureAngle;
  return fieldCharts(analysis, ['pressureAngle']).map((chart) =>
    withLevels(chart, camTexts.limit, limit ? [limit, -limit] : []),
  );
}

/** A pitch curve's radius runs off to infinity at each inflection, so its curvature is charted instead. */
export function curvatureCharts(analysis: CamAnalysis): Chart[] {
  const { roller, undercuts } = analysis;
  // A knife edge follows any curvature.
  const limits = isKnifeEdge(analysis.cam) ? [] : [roller ? 1 / roller.rollerRadius : 0];
  const bands = undercuts.map((stretch) => ({ ...stretch, label: camTexts.undercut, tone: 'danger' as const }));
  return fieldCharts(analysis, [roller ? 'curvature' : 'curvatureRadius']).map((chart) => ({
    ...withLevels(chart, camTexts.undercutLimit, limits),
    bands,
  }));
}

/** The spring's line over the separating force, against the lift: with the margin, the two just touch. */
export function springCharts(analysis: CamAnalysis): Chart[] {
  const { cam } = analysis;
  if (!cam.closure) return [];
  const { margin } = cam.closure;
  const [x, holding, inertia] = camColumns(analysis, ['lift', 'holdingForce', 'inertiaForce']);
  const raised = Float64Array.from(inertia.values, (force) => margin * force);
  const curves: Curve[] = [
    { x, y: holding, label: holding.label },
    { x, y: inertia, label: inertia.label },
    { x, y: plainColumn(`${inertia.key}.withMargin`, camTexts.withMargin, 'force', raised), style: 'guide' },
  ];
  const y = { label: camTexts.force, quantity: 'force' } as const;
  return [{ type: 'chart', ...headingFor('cam', cam)('spring', camTexts.springChart), x: axisOf(x), y, curves }];
}

export const camForceCharts = (analysis: CamAnalysis): Chart[] => [
  ...springCharts(analysis),
  ...fieldCharts(analysis, ['contactForce', 'torque']),
];
