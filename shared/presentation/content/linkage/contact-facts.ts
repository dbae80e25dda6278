import { DEGREE } from '../../../basics/geometry.ts';
import { joined, quoted, type Text } from '../../../basics/i18n/text.ts';
import { summaryTexts } from '../../../basics/i18n/texts/content.ts';
import { contactTexts as texts, jointInputTexts } from '../../../basics/i18n/texts/joint-results.ts';
import { own } from '../../../basics/names.ts';
import type { Quantity } from '../../../basics/units/quantities.ts';
import type { CamJoint, Slot } from '../../../project/model/joints.ts';
import { isLowerPair, type Joint, type LowerPair } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { isFailure } from '../../../results/results.ts';
import { markAffected } from '../affected.ts';
import type { Fact, Facts } from '../blocks.ts';
import { factBlocks, peakFacts } from './facts.ts';

export type HigherPair = Exclude<Joint, LowerPair>;

export const higherPairsOf = ({ linkage }: Pick<Analysis, 'linkage'>): HigherPair[] =>
  (linkage?.joints ?? []).filter((joint): joint is HigherPair => !isLowerPair(joint));

/** A cam's own limit on the pressure angle, or else the linkage's, degrees. */
export const pressureLimitOf = ({ linkage }: Analysis, { track: { cam } }: CamJoint): number | undefined =>
  ('maxPressureAngle' in cam ? cam.maxPressureAngle : undefined) ?? linkage?.limits.pressureAngle;

const peaksOf =
  (analysis: Analysis, { id }: Joint) =>
  (field: string, label: Text, quantity: Quantity = 'force'): Fact[] =>
    peakFacts(analysis, `joint.${id}.${field}`, label, quantity);

/** Whether the pin passes the place where the distance along a closed slot starts again. */
function goesRound({ track }: Slot, slides: Float64Array, span: number): boolean {
  const isClosed = track.shape === 'circle' || (track.shape === 'spline' && track.closed);
  return isClosed && slides.some((slide, row) => Math.abs(slide - slides[row - 1]) > span / 2);
}

function travelFacts(analysis: Analysis, slot: Slot): Fact[] {
  const name = `joint.${slot.id}.slide`;
  const [slides, extremes] = [own(analysis.series, name), own(analysis.extremes, name)];
  if (!slides || !extremes || goesRound(slot, slides, extremes.max - extremes.min)) return [];
  const remark = analysis.problems.some(({ code }) => code === 'no-assembly') && {
    note: summaryTexts.partOnly,
    verdict: 'warning' as const,
  };
  const length = (label: Text, value: number): Fact =>
    markAffected(analysis, name, { label, value, quantity: 'length', ...remark });
  return [
    length(texts.travel, extremes.max - extremes.min),
    length(texts.minPosition, extremes.min),
    length(texts.maxPosition, extremes.max),
  ];
}

/** It is 0 if nothing holds the follower even at rest, and has no value if no speed lifts it off. */
function liftOffFacts(analysis: Analysis, { id }: CamJoint, label: Text): Fact[] {
  const { summary, problems, linkage } = analysis;
  const value = own(summary, `joint.${id}.liftOffSpeed`);
  if (value === undefined || problems.some(isFailure)) return [];
  if (Number.isNaN(value)) return [{ label, value: texts.noLiftOff }];
  const fact: Fact = { label, value, quantity: 'angularVelocity' };
  if (value > Math.abs(linkage?.driver?.speed ?? 0)) return [fact];
  return [{ ...fact, note: value === 0 ? texts.notHeld : summaryTexts.affected, verdict: 'warning' }];
}

function camFacts(analysis: Analysis, joint: CamJoint): Fact[] {
  const peak = peaksOf(analysis, joint);
  const limit = pressureLimitOf(analysis, joint);
  const isKnown = ({ value }: Fact): boolean => Number.isFinite(value);
  return [
    ...peak('peakForce', texts.peakContact),
    ...peak('minContactForce', texts.minContact)
      .filter(isKnown)
      .map((fact) =>
        joint.groove && Number(fact.value) < 0 && !fact.verdict ? { ...fact, note: texts.otherFlank } : fact,
      ),
    ...peak('peakCamTorque', texts.peakCamTorque, 'torque'),
    ...peak('maxPressureAngle', texts.maxPressureAngle, 'angle')
      .filter(isKnown)
      .map((fact) => (limit === undefined || fact.verdict ? fact : { ...fact, note: summaryTexts.limit({ limit }) })),
    ...liftOffFacts(analysis, joint, texts.liftOffSpeed),
  ];
}

function factsOf(analysis: Analysis, joint: HigherPair): Fact[] {
  const peak = peaksOf(analysis, joint);
  switch (joint.type) {
    case 'slot':
      return [...travelFacts(analysis, joint), ...peak('peakForce', texts.peakPinForce)];
    case 'cam':
      return camFacts(analysis, joint);
    case 'belt':
      return [
        ...peak('peakTension', texts.peakTension),
        { label: jointInputTexts.preload, value: joint.preload, quantity: 'force' },
        ...peak('peakForce', texts.peakShaftLoad),
      ];
    case 'gear':
    case 'rack': {
      const radial = (fact: Fact): Fact =>
        typeof fact.value === 'number' ? { ...fact, value: fact.value * Math.tan(joint.pressureAngle * DEGREE) } : fact;
      return [
        ...peak('peakTangentialForce', texts.peakTangential),
        ...peak('peakTangentialForce', texts.peakRadial).map(radial),
        ...peak('peakForce', texts.peakToothForce),
      ];
    }
  }
}

/** The figures from which each slot, mesh, belt and cam is sized. */
export const contactFacts = (analysis: Analysis): Facts[] =>
  higherPairsOf(analysis).flatMap((joint) =>
    factBlocks(
      `contact.${joint.id}`,
      texts.headings[joint.type]({ joint: quoted(joint.label) }),
      factsOf(analysis, joint),
    ),
  );

const camJointsOf = (analysis: Analysis): CamJoint[] => higherPairsOf(analysis).filter((joint) => joint.type === 'cam');

/** For the key results: the lowest speed at which any follower lifts off. */
export const firstLiftOff = (analysis: Analysis): Fact[] =>
  camJointsOf(analysis)
    .flatMap((joint) => liftOffFacts(analysis, joint, texts.liftOffOf({ joint: joint.label })))
    .filter(({ value }) => typeof value === 'number')
    .sort((a, b) => Number(a.value) - Number(b.value))
    .slice(0, 1);

export const jointsOfCam = (analysis: Analysis, cam: string): CamJoint[] =>
  camJointsOf(analysis).filter(({ track }) => track.cam.id === cam);

/** For a cam that joints use: that its own figures are for its nominal follower, and the linkage's figures. */
export const camInLinkageFacts = (analysis: Analysis, cam: string): Facts[] =>
  jointsOfCam(analysis, cam).flatMap((joint) => {
    const link = quoted(analysis.linkage?.links[joint.second].label ?? '');
    const title = joined([texts.inLinkage({ joint: quoted(joint.label) }), joint.track.cam.label], ' — ');
    return factBlocks(`cam.${cam}.joint.${joint.id}`, title, [
      { label: texts.follower, value: texts.ownFollower({ link }) },
      ...camFacts(analysis, joint),
    ]);
  });
