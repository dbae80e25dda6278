import { DEGREE } from '../../../basics/geometry.ts';
import { joined } from '../../../basics/i18n/text.ts';
import { problemNames, summaryTexts, viewTexts } from '../../../basics/i18n/texts/content.ts';
import { timedResultTexts } from '../../../basics/i18n/texts/timed-content.ts';
import { own } from '../../../basics/names.ts';
import { prescribedDrivers } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { noiseOf, withoutNoise } from '../../../results/noise.ts';
import { isFailure } from '../../../results/results.ts';
import { axisValueAt } from '../../../results/timeline.ts';
import { annotate } from '../affected.ts';
import type { Fact, Facts } from '../blocks.ts';
import { actuatorFacts, actuatorHeadlines, MAX_HEADLINES } from '../drivers/facts.ts';
import { freeHeadlines, impactRemarks } from '../free/facts.ts';
import type { Topic } from '../topic.ts';
import { firstLiftOff } from './contact-facts.ts';
import { factBlocks, peakFacts, summaryFacts } from './facts.ts';
import { groupTables, linkLabel, structureFacts } from './structure.ts';

/** The output link's stroke or swing. */
function travelFacts(analysis: Analysis): Fact[] {
  const link = linkLabel(analysis, analysis.structure.output?.link ?? '');
  const facts = [
    ...summaryFacts(analysis, 'output.stroke', summaryTexts.stroke({ link }), 'length', 'H'),
    ...summaryFacts(analysis, 'output.swing', summaryTexts.swing({ link }), 'angle', 'ψ'),
  ];
  const partial = analysis.problems.some(({ code }) => code === 'no-assembly');
  return partial ? facts.map((fact) => ({ ...fact, note: summaryTexts.partOnly, verdict: 'warning' })) : facts;
}

/** The pins at a cylinder's ends are no joints, but they bear its whole force. */
const reactionFacts = (analysis: Analysis): Fact[] =>
  [
    ...(analysis.linkage?.joints ?? []).map(({ id, label }) => ({ name: `joint.${id}.peakForce`, joint: label })),
    ...prescribedDrivers(analysis.linkage).flatMap(({ id, actuator }) =>
      actuator.type === 'distance' ? [{ name: `driver.${id}.peakEffort`, joint: joined(actuator.points) }] : [],
    ),
  ].flatMap(({ name, joint }) => peakFacts(analysis, name, summaryTexts.peakReaction({ joint }), 'force'));

/**
 * From the drive's work over the cycle, ΔT − A, so that they do not depend on the steps. A cycle with a gap has none.
 */
function meanFacts(analysis: Analysis): Fact[] {
  const { linkage, series, summary, problems } = analysis;
  const inertia = own(series, 'driver.reducedInertia');
  if (!linkage?.driver || !inertia) return [];
  const { speed } = linkage.driver;
  const gained = ((inertia[inertia.length - 1] - inertia[0]) * speed ** 2) / 2;
  const work = problems.some(isFailure) ? NaN : gained - (own(summary, 'drive.cycleWork') ?? NaN);
  const exact = (Math.sign(speed) * work) / (linkage.cycle * DEGREE);
  // Where the work cancels, only the error of its integral is left.
  const noise = 1e-8 * (own(summary, 'driver.rmsTorque') || 0) + (noiseOf(analysis).torque ?? 0);
  const mean = withoutNoise(exact, noise);
  const remark = Number.isNaN(mean) && ({ note: summaryTexts.noMean, verdict: 'warning' } as const);
  const torque: Fact = { label: summaryTexts.meanTorque, value: mean, quantity: 'torque', ...remark };
  const power: Fact = { label: summaryTexts.meanPower, value: mean * speed || mean, quantity: 'power', ...remark };
  return [annotate(analysis, 'drive.meanTorque', torque), annotate(analysis, 'drive.meanPower', power)];
}

/** Few enough for a strip above the charts: of the reactions, only the greatest. */
export function headlineFacts(analysis: Analysis): Facts[] {
  const size = ({ value }: Fact): number => (typeof value === 'number' ? value || 0 : Number.MAX_VALUE);
  const greatest = reactionFacts(analysis).sort((a, b) => size(b) - size(a));
  const { drivers = [], output } = analysis.linkage ?? {};
  if (analysis.free) {
    const ofActuators = actuatorHeadlines(analysis, MAX_HEADLINES / 4);
    const ofMotion = freeHeadlines(analysis, MAX_HEADLINES - ofActuators.length);
    return factBlocks('headline', summaryTexts.headline, [...ofActuators, ...ofMotion]);
  }
  if (drivers.length > 0) {
    const others =
      drivers.length > 1 ? [] : [...(output === undefined ? [] : travelFacts(analysis)), ...greatest.slice(0, 1)];
    return factBlocks('headline', summaryTexts.headline, [...actuatorHeadlines(analysis), ...others]);
  }
  return factBlocks('headline', summaryTexts.headline, [
    ...travelFacts(analysis),
    ...greatest.slice(0, 1),
    ...firstLiftOff(analysis),
    ...peakFacts(analysis, 'driver.peakTorque', summaryTexts.peakTorque, 'torque'),
    ...meanFacts(analysis),
    ...summaryFacts(analysis, 'friction.cycleEfficiency', summaryTexts.cycleEfficiency, 'percent', 'η'),
  ]);
}

/** The peak reaction in every joint. */
export const peakReactionFacts = (analysis: Analysis): Facts[] =>
  factBlocks('peak-reactions', summaryTexts.peakReactions, [...reactionFacts(analysis), ...impactRemarks(analysis)]);

/** The figures from which a motor or a cylinder is chosen: a crank's torques, or those of each actuator. */
export const torqueFacts = (analysis: Analysis): Facts[] => [
  ...actuatorFacts(analysis),
  ...factBlocks('driving-torque', viewTexts.torque, [
    ...peakFacts(analysis, 'driver.peakTorque', summaryTexts.peakTorque, 'torque'),
    ...summaryFacts(analysis, 'driver.rmsTorque', summaryTexts.rmsTorque, 'torque'),
  ]),
];

/** The same beside a worked position. The peak's angle has its own line, because a warning may take its note. */
export function cycleTorqueFacts(analysis: Analysis): Facts[] {
  const { peakTravels, timeline } = analysis;
  if (timeline?.axis === 'time') return torqueFacts(analysis);
  const travel = own(peakTravels, 'driver.peakTorque');
  const value = travel !== undefined && timeline ? axisValueAt(timeline, travel) : undefined;
  const angle: Fact[] = value === undefined ? [] : [{ label: summaryTexts.peakTorqueAngle, value, quantity: 'angle' }];
  return torqueFacts(analysis).map(({ facts: [peak, ...rest], ...block }) => ({
    ...block,
    title: summaryTexts.cycleTorque,
    facts: [timeline?.repeats && !peak.verdict ? { ...peak, note: undefined } : peak, ...angle, ...rest],
  }));
}

/** Where the output link turns back, and the ratio of its slower stroke's time to its faster one's. */
export function extremeFacts(analysis: Analysis): Facts[] {
  const driver = analysis.linkage?.driver;
  if (!driver) return [];
  const extremes = (['firstExtreme', 'secondExtreme'] as const)
    .flatMap((name) => summaryFacts(analysis, `output.${name}`, summaryTexts[name], 'angle'))
    .map((fact) => {
      const angle = driver.start + Math.sign(driver.speed) * Number(fact.value);
      return { note: summaryTexts.atAngle({ angle: Math.round(angle * 100) / 100 }), ...fact };
    });
  return factBlocks('extremes', summaryTexts.extremes, [
    ...extremes,
    ...summaryFacts(analysis, 'output.timeRatio', summaryTexts.timeRatio, 'number', 'K'),
  ]);
}

/** The linkage's problems and every feature's warnings. */
export function problemFacts({ problems, warnings, timeline }: Analysis): Facts[] {
  const names = timeline?.axis === 'time' ? { ...problemNames, singular: timedResultTexts.singular } : problemNames;
  return factBlocks('problems', summaryTexts.problems, [
    ...problems.map((problem): Fact => ({
      label: names[problem.code],
      value: problem.text,
      verdict: isFailure(problem) ? 'bad' : 'warning',
    })),
    ...warnings.map(({ text }): Fact => ({ label: summaryTexts.warning, value: text, verdict: 'warning' })),
  ]);
}

export const summaryTopic: Topic = {
  id: 'summary',
  title: summaryTexts.summary,
  series: [],
  blocks: (analysis) => [
    ...problemFacts(analysis),
    ...headlineFacts(analysis),
    ...extremeFacts(analysis),
    ...peakReactionFacts(analysis),
    ...torqueFacts(analysis),
    ...structureFacts(analysis),
    ...groupTables(analysis),
  ],
};
