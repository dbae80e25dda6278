import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { quoted, quotedList, type Language, type Text } from '../../../../shared/basics/i18n/text.ts';
import type { LinkageEntry } from '../../../../shared/project/schema/linkage.ts';
import { limitedPins } from '../../../../shared/results/limited-pins.ts';
import type { Problem } from '../../../../shared/results/results.ts';
import { freeTexts } from '../../../texts/free.ts';
import { singularTexts } from '../../../texts/singular.ts';
import { problemTexts } from '../../../texts/solver.ts';
import { timedTexts } from '../../../texts/timed.ts';
import { scanOf } from '../../../../shared/basics/numeric/extremes.ts';
import { FreeMotion } from '../free/free-motion.ts';
import { assembleAt } from '../motion/assemble.ts';
import { Chain } from '../motion/chain.ts';
import type { Motion, TravelRange } from '../motion/motion.ts';
import type { LinkagePlan } from '../structure/plan.ts';
import { isDyad } from '../structure/split.ts';
import { pressureAngle, transmissionAngle } from './angles.ts';
import { limitToReach } from './cures.ts';
import type { Cycle } from './cycle.ts';
import { axisValue, PEAK_RESULTS, type UnwordedProblem, type Wording } from './findings.ts';
import { findImpacts } from './impacts.ts';
import { merged, negativeRanges } from './ranges.ts';
import { gapProblems, leverageProblems } from './timed-problems.ts';

/** Degrees: the step of the search for a start that assembles. */
const START_STEP = 15;
/** Degrees. Less than this is left of a dead zone when the cycle ends on its edge. */
const NARROWEST_ZONE = 1e-5;

/** Advice on a start that fails. The search for a better one is left out where higher groups would make it slow. */
function startAdvice(plan: LinkagePlan): Text {
  const chain = new Chain(plan);
  if (chain.groups.some((group) => group.iterates)) return problemTexts.changeSize;
  const travels = Array.from({ length: 360 / START_STEP }, (_, i) => (i + 1) * START_STEP);
  const travel = travels.find((at) => assembleAt(chain, at) === chain.groups.length);
  return travel === undefined ? problemTexts.changeSize : problemTexts.tryStart({ angle: axisValue(plan, travel) });
}

function deadZones(motion: Motion, entry: LinkageEntry): UnwordedProblem[] {
  const { plan, reaches, ahead, behind, branch } = motion;
  const { cycle } = plan.linkage;
  if (ahead.group === undefined || motion.complete) return [];
  const zone = { code: 'no-assembly' as const, links: plan.groups[ahead.group].links };
  if (!branch) {
    const wording: Wording = ({ links, from }) =>
      problemTexts.noStart({ links, start: from, advice: startAdvice(plan) });
    return [{ ...zone, from: 0, to: cycle, wording }];
  }
  const [first, last] = [behind, ahead].map(({ travel }) => axisValue(plan, travel));
  const reach = Number.isFinite(first) ? problemTexts.reach({ first, last }) : problemTexts.reachEnd({ last });
  const wording: Wording = (about) => problemTexts.deadZone({ ...about, reach });
  const advice = { cures: limitToReach(motion, entry), affects: ['output.*', '*.peakForce', 'driver.*', 'joint.*'] };
  return reaches
    .map(({ to: from }, i) => ({ ...zone, from, to: reaches[i + 1]?.from ?? cycle, wording, advice }))
    .filter(({ from, to }, i) => i === 0 || to - from > NARROWEST_ZONE);
}

/** Says why a free motion ends before its duration does. */
function haltProblems({ trajectory: { halt, end }, plan: { linkage } }: FreeMotion): UnwordedProblem[] {
  if (!halt) return [];
  const links = [...linkage.links.keys()].slice(1);
  const advice = { affects: ['output.*', 'driver.*', 'joint.*', 'stop.*', 'motion.restTime'] };
  const wording: UnwordedProblem['wording'] = ({ from }) => freeTexts.halts[halt]({ time: from });
  return [
    {
      code: halt === 'jammed' ? 'jammed' : 'incomplete',
      links,
      from: end / DEGREE,
      to: linkage.cycle,
      wording,
      advice,
    },
  ];
}

function changePoints(motion: Motion): UnwordedProblem[] {
  const { plan } = motion;
  const impacts = findImpacts(motion).map(({ travel }) => travel);
  return motion.changePoints.map(({ group, travel }) => ({
    code: 'singular',
    links: group < 0 ? [...plan.linkage.links.keys()].slice(1) : plan.groups[group].links,
    from: travel,
    to: travel,
    wording: ({ links, from }) =>
      plan.driver
        ? (impacts.includes(travel) ? singularTexts.impact : problemTexts.changePoint)({ links, angle: from })
        : (impacts.includes(travel) ? timedTexts.impact : timedTexts.changePoint)({ links, from }),
    advice: { affects: PEAK_RESULTS },
  }));
}

function anglesPastLimits(cycle: Cycle): UnwordedProblem[] {
  const { motion, forces } = cycle;
  const { linkage, groups, structure } = motion.plan;
  const { transmissionAngle: least, pressureAngle: most } = linkage.limits;
  const texts = linkage.driver ? problemTexts : timedTexts;
  // The scan's own samples and its worst angle are visited, so that a warning agrees with the figure beside it.
  const scan = (margin: (travel: number) => number): TravelRange[] => {
    const marginAt = (travel: number): number => (motion.moveTo(travel) ? margin(travel) : NaN);
    const found = scanOf(marginAt, cycle.grid, cycle.noise.angle);
    const travels = [...found.samples.map(({ x }) => x), found.minimum().x];
    return motion.reaches.flatMap(({ from, to }) => negativeRanges(marginAt, merged([from, to], travels)));
  };
  return groups.flatMap(({ links, joints }, index) => {
    const findings: UnwordedProblem[] = [];
    if (least !== undefined && isDyad(groups[index])) {
      const joint = quoted(joints[1].label);
      const wording: Wording = (about) => texts.transmissionAngle({ ...about, joint, limit: least });
      const stretches = scan(() => transmissionAngle(motion.chain.groups[index]) - least);
      findings.push(
        ...stretches.map((stretch): UnwordedProblem => ({ ...stretch, code: 'transmission-angle', links, wording })),
      );
    }
    if (most === undefined || !forces) return findings;
    for (const id of limitedPins(linkage, structure.groups[index])) {
      const pin = linkage.joints.findIndex((joint) => joint.id === id);
      const wording: Wording = (about) =>
        texts.pressureAngle({ ...about, joint: quoted(linkage.joints[pin].label), limit: most });
      // Where the pin bears nothing or stands still it has no pressure angle, and so is within any limit.
      const stretches = scan((travel) =>
        forces.solve(travel) === 'solved' ? most - (pressureAngle(forces, pin) || 0) : most,
      );
      findings.push(
        ...stretches.map((stretch): UnwordedProblem => ({ ...stretch, code: 'pressure-angle', links, wording })),
      );
    }
    return findings;
  });
}

/** Everything wrong over the cycle, in the order of travel. */
export function findProblems(cycle: Cycle, entry: LinkageEntry, language: Language): Problem[] {
  const { motion, jams } = cycle;
  const { plan } = motion;
  const jammed = jams.map((jam): UnwordedProblem => ({
    ...jam,
    code: 'jammed',
    links: plan.forceGroups[jam.group].links,
    wording: (plan.driver ? problemTexts : timedTexts).jammed,
  }));
  const unreached =
    motion instanceof FreeMotion ? haltProblems(motion) : (plan.driver ? deadZones : gapProblems)(motion, entry);
  return [...unreached, ...leverageProblems(cycle), ...jammed, ...changePoints(motion), ...anglesPastLimits(cycle)]
    .sort((a, b) => a.from - b.from)
    .map((finding) => {
      const links = finding.links.map((link) => plan.linkage.links[link].id);
      const rangeTo = (decimals: number) => ({
        from: axisValue(plan, finding.from, decimals),
        to: axisValue(plan, finding.to, decimals),
      });
      const labels = finding.links.map((link) => plan.linkage.links[link].label);
      const text = finding.wording({ links: quotedList(labels), ...rangeTo(2) });
      const { code, advice } = finding;
      return { code, message: text[language], ...rangeTo(5), links, text, ...advice };
    });
}
