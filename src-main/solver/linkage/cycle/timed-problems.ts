import { distance } from '../../../../shared/basics/geometry.ts';
import { joined, quoted, quotedList, type Text } from '../../../../shared/basics/i18n/text.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { isRotary } from '../../../../shared/project/model/coordinate.ts';
import { isLowerPair, jointOn, otherLink } from '../../../../shared/project/model/linkage.ts';
import type { LinkageEntry } from '../../../../shared/project/schema/linkage.ts';
import { timedTexts } from '../../../texts/timed.ts';
import type { Motion } from '../motion/motion.ts';
import type { LinkagePlan } from '../structure/plan.ts';
import type { Cycle } from './cycle.ts';
import { PEAK_RESULTS, type UnwordedProblem } from './findings.ts';
import { limitCures } from './timed-cures.ts';

/** Of the duration. A linkage that stands at a singular position for less than this only touches it. */
const INSTANT = 2e-3;

const toFiveDigits = (value: number): number => significant(value, 5);

/** The lengths that a cylinder can have, if it turns one link about a pin on the link that carries its other end. */
function startAdvice({ linkage, groups }: LinkagePlan, group: number): Text {
  const { links, joints, drivers } = groups[group];
  const [driver, [joint], [link]] = [linkage.drivers.at(drivers[0]), joints, links];
  if (links.length > 1 || driver?.coordinate.type !== 'distance' || !isLowerPair(joint)) return timedTexts.changeStart;
  const { first, second, onFirst, onSecond } = driver.coordinate;
  if (joint.type !== 'pin' || ![first, second].includes(otherLink(joint, link))) return timedTexts.changeStart;
  const [a, b] = [distance(onFirst, jointOn(joint, first)), distance(onSecond, jointOn(joint, second))];
  const range = { min: toFiveDigits(1e3 * Math.abs(a - b)), max: toFiveDigits(1e3 * (a + b)) };
  return timedTexts.cylinderRange({ driver: quoted(driver.label), ...range });
}

/** Where the drivers that move a group stand at a travel. */
function positionsText({ chain, plan }: Motion, group: number, travel: number): Text {
  chain.inputs.moveTo(travel);
  const positions = chain.driversOf(group).map((i) => {
    const { label, coordinate } = plan.linkage.drivers[i];
    const position = chain.inputs.states[i].position * (isRotary(coordinate) ? 1 : 1e3);
    const about = { driver: quoted(label), position: toFiveDigits(position) };
    return (isRotary(coordinate) ? timedTexts.atAngle : timedTexts.atLength)(about);
  });
  return joined(positions);
}

/** The ranges that a linkage with `drivers` cannot reach, and those in which it stands at a singular position. */
export function gapProblems(motion: Motion, entry: LinkageEntry): UnwordedProblem[] {
  const { plan, branch, ahead } = motion;
  const { cycle } = plan.linkage;
  if (!branch) {
    const [group, advice] = [plan.groups[ahead.group ?? 0], startAdvice(plan, ahead.group ?? 0)];
    const wording = ({ links }: { links: Text }): Text => timedTexts.noStart({ links, advice });
    return [{ code: 'no-assembly', links: group.links, from: 0, to: cycle, wording }];
  }
  const stops = motion.gaps.map(({ group, from }) => ({ group, travel: Math.max(0, from) }));
  const cures = limitCures(motion, entry, stops);
  return motion.gaps.map(({ group, isSingular, ...gap }): UnwordedProblem => {
    const range = { links: plan.groups[group].links, from: Math.max(0, gap.from), to: Math.min(cycle, gap.to) };
    if (!isSingular) {
      const positions = positionsText(motion, group, range.from);
      const advice = { cures, affects: ['output.*', 'driver.*', 'joint.*'] };
      return {
        ...range,
        code: 'no-assembly',
        wording: (about) => timedTexts.unreachable({ ...about, positions }),
        advice,
      };
    }
    const when = (from: number, to: number): Text =>
      range.to - range.from < INSTANT * cycle
        ? timedTexts.instant({ time: significant((from + to) / 2, 3) })
        : timedTexts.interval({ from, to });
    const wording: UnwordedProblem['wording'] = ({ links, from, to }) =>
      timedTexts.onLimit({ links, when: when(from, to) });
    return { ...range, code: 'singular', wording, advice: { cures, affects: PEAK_RESULTS } };
  });
}

/** The drivers whose actuators must hold a group of the forces. */
export function actuatorsOf({ linkage, forceGroups }: LinkagePlan, group: number): Text {
  const own = forceGroups[group].drivers.map((i) => linkage.drivers[i]);
  return quotedList(
    (own.length > 0 ? own : linkage.drivers.filter(({ isSeparate }) => isSeparate)).map(({ label }) => label),
  );
}

export function leverageProblems({ motion: { plan }, leverage }: Cycle): UnwordedProblem[] {
  return leverage
    .filter(({ angle }) => angle === 0)
    .map(({ group, travel }) => ({
      code: 'singular',
      links: plan.forceGroups[group].links,
      from: travel,
      to: travel,
      wording: (about) => timedTexts.noLeverage({ ...about, drivers: actuatorsOf(plan, group) }),
      advice: { affects: PEAK_RESULTS },
    }));
}
