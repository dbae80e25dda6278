import { keyChartTexts } from '../../../basics/i18n/texts/charts.ts';
import { own } from '../../../basics/names.ts';
import { hasFreeMotion, prescribedDrivers } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Chart } from '../blocks.ts';
import { energyCharts } from '../free/topic.ts';
import { viewCharts, type SeriesView } from './charts.ts';
import { fieldsOf } from './columns.ts';
import { forceCharts } from './forces.ts';
import { motionCharts } from './motion.ts';
import { linkLabel } from './structure.ts';

/** The derived series that `orderedCharts` needs. */
export const KEY_CHART_SERIES = ['joint.*.slide'];

/** The names of the output link's position, velocity and acceleration; none if there is no output. */
export function outputSeries(analysis: Analysis): string[] {
  const { output } = analysis.structure;
  // With several drivers, no link is the output unless the project names one.
  const isGuessed = (analysis.linkage?.drivers.length ?? 0) > 1 && analysis.linkage?.output === undefined;
  if (!output || isGuessed) return [];
  const slides = analysis.linkage?.joints.some(({ id, type }) => id === output.joint && type === 'slider');
  return slides
    ? fieldsOf('joint', [output.joint], ['slide', 'slideVelocity', 'slideAcceleration'])
    : fieldsOf('link', [output.link], ['angle', 'omega', 'epsilon']);
}

function outputViews(analysis: Analysis): SeriesView[] {
  const title = keyChartTexts.output({ link: linkLabel(analysis, analysis.structure.output?.link ?? '') });
  return [{ id: 'output-motion', title, names: outputSeries(analysis).slice(0, 1) }];
}

/** The reaction with the highest peak, unless every reaction is zero. A cylinder's pins bear its whole force. */
export function reactionViews(analysis: Analysis): SeriesView[] {
  const figure = (name: string): number | undefined => own(analysis.summary, name);
  const ofJoints = (analysis.linkage?.joints ?? []).map(({ id, label }) => ({
    joint: label,
    name: `joint.${id}.force`,
    peak: figure(`joint.${id}.peakForceBetweenImpacts`) ?? figure(`joint.${id}.peakForce`) ?? 0,
  }));
  const ofCylinders = prescribedDrivers(analysis.linkage).flatMap(({ id, actuator }) =>
    actuator.type === 'distance'
      ? [
          {
            joint: actuator.points.join(', '),
            name: `driver.${id}.effort`,
            peak: figure(`driver.${id}.peakEffort`) ?? 0,
          },
        ]
      : [],
  );
  return [...ofJoints, ...ofCylinders]
    .filter(({ peak }) => peak !== 0)
    .sort((a, b) => b.peak - a.peak || 0)
    .slice(0, 1)
    .map(({ joint, name }) => ({ id: 'largest-reaction', title: keyChartTexts.reaction({ joint }), names: [name] }));
}

/** The charts of motion and forces. Unless the project asks otherwise, the output's motion, the drive and the largest reaction lead. */
export function orderedCharts(analysis: Analysis): Chart[] {
  const all = [...motionCharts(analysis), ...energyCharts(analysis), ...forceCharts(analysis)];
  if (analysis.project.chartOrder === 'kinematics') return all;
  const reactions = viewCharts(analysis, reactionViews(analysis));
  const drive = all.filter(({ id }) => reactions.length > 0 && /^(torque|efforts)\b/.test(id));
  // In a free motion, the coordinates are the main result.
  const isFree = analysis.linkage !== undefined && hasFreeMotion(analysis.linkage);
  const free = all.filter(({ id }) => isFree && id.startsWith('driver-positions'));
  const rest = all.filter((chart) => !drive.includes(chart) && !free.includes(chart));
  return [...viewCharts(analysis, outputViews(analysis)), ...free, ...drive, ...reactions, ...rest];
}
