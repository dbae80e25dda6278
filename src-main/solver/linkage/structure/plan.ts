import { InputError, type Path } from '../../../../shared/basics/fault.ts';
import { cross, unitVector, distance } from '../../../../shared/basics/geometry.ts';
import { quoted, quotedList, type Text } from '../../../../shared/basics/i18n/text.ts';
import { LIMITS } from '../../../../shared/basics/limits.ts';
import {
  guideAngleOn,
  isLowerPair,
  jointOn,
  otherLink,
  pivotOf,
  touches,
  type Driver,
  type Joint,
  type Linkage,
  type LowerPair,
} from '../../../../shared/project/model/linkage.ts';
import type { Structure } from '../../../../shared/results/results.ts';
import { diagnosisTexts } from '../../../texts/solver.ts';
import { describeGroup, kindOf, orderDyad } from './classify.ts';
import { playConstraints } from './constraints.ts';
import { diagnoseStructure } from './diagnose.ts';
import { grashofType } from './grashof.ts';
import { pairedForMotion } from './shared-pins.ts';
import { splitIntoGroups, type Group } from './split.ts';

/** Below this part of the model's size a length is zero, and below this sine two guides are parallel. */
const NEGLIGIBLE = 1e-9;

/** A sound linkage, and the order in which to solve it. */
export interface LinkagePlan {
  linkage: Linkage;
  driver: Driver;
  /** 1 if the driver turns counter-clockwise, else −1. */
  direction: number;
  /** For the motion, without the driven link. */
  groups: Group[];
  /** For the forces, with the driven link first. They differ from `groups` only where a pin is shared. */
  forceGroups: Group[];
  /** The output link's joint with the frame. */
  output?: LowerPair;
  structure: Structure;
}

function refuseLinks(linkage: Linkage, links: readonly number[], text: Text, ...path: Path): never {
  throw new InputError([{ text, path: ['linkage', ...path], links: links.map((link) => linkage.links[link].id) }]);
}

/** Refuses a group whose sizes leave one of its links loose, though the counts are right. */
function checkGroup(linkage: Linkage, group: Group): void {
  for (const link of group.links) {
    const joints = group.joints.filter((joint) => touches(joint, link));
    if (!joints.every(isLowerPair) || joints.some(({ type }) => type !== joints[0].type)) continue;
    const [p, ...others] = joints;
    const { id } = linkage.links[link];
    const names = {
      link: quoted(id),
      first: quotedList([p, ...others.slice(0, -1)].map((q) => q.id)),
      second: quoted(others[others.length - 1].id),
    };
    const coincides = (q: LowerPair): boolean =>
      distance(jointOn(p, link), jointOn(q, link)) <= NEGLIGIBLE * linkage.size;
    const isParallel = (q: LowerPair): boolean =>
      Math.abs(cross(unitVector(guideAngleOn(p, link)), unitVector(guideAngleOn(q, link)))) <= NEGLIGIBLE;
    if (p.type === 'pin' && others.every(coincides)) {
      refuseLinks(linkage, [link], diagnosisTexts.zeroArm(names), 'links', id, 'points');
    }
    if (p.type === 'slider' && others.every(isParallel)) {
      refuseLinks(linkage, [link], diagnosisTexts.parallelGuides(names), 'joints', p.id);
    }
  }
}

/** Only a chain of cranks geared to the driver is supported: each of their angles is then linear in the driver's. */
function checkGears(linkage: Linkage, groups: readonly Group[], driven: number): void {
  const turning = new Set([driven]);
  for (const { links, joints } of groups) {
    const mesh = joints.find((joint) => joint.type === 'gear');
    if (!mesh) continue;
    const [p, q] = [pivotOf(linkage, mesh.first), pivotOf(linkage, mesh.second)];
    const apart = p && q && distance(p, q) > NEGLIGIBLE * linkage.size;
    if (!apart || links.length > 1 || !turning.has(otherLink(mesh, links[0]))) {
      refuseLinks(linkage, links, diagnosisTexts.looseGear, 'joints', mesh.id);
    }
    turning.add(links[0]);
  }
}

function arrange(linkage: Linkage, [driven, ...groups]: readonly Group[]): Group[] {
  checkGears(linkage, groups, driven.links[0]);
  const rank = linkage.links.map(() => -1);
  [driven, ...groups].forEach(({ links }, i) => links.forEach((link) => (rank[link] = i)));
  return groups.map((group) => {
    if (group.links.length === 1)
      return { ...group, joints: group.joints.toSorted((a) => (a.type === 'pin' ? -1 : 1)) };
    const ordered = group.links.length > 2 ? group : orderDyad(group, rank);
    checkGroup(linkage, ordered);
    return ordered;
  });
}

function checkSizes(linkage: Linkage, groups: readonly Group[]): void {
  const large = groups.find(({ links }) => links.length > LIMITS.groupLinks)?.links;
  if (!large) return;
  const links = quotedList(large.map((link) => linkage.links[link].id));
  refuseLinks(linkage, large, diagnosisTexts.groupTooLarge({ links, count: large.length, limit: LIMITS.groupLinks }));
}

/** The named output's joint with the frame, or else that of the last-solved link that has one. */
function outputJoint(linkage: Linkage, groups: readonly Group[]): LowerPair | undefined {
  const onFrame = (joint: Joint): joint is LowerPair => isLowerPair(joint) && touches(joint, 0);
  const { output } = linkage;
  if (output !== undefined) return linkage.joints.filter(onFrame).find((joint) => touches(joint, output));
  return groups.flatMap((group) => (kindOf(group) === 'RG' ? [] : group.joints)).findLast(onFrame);
}

/** Finds the Assur groups, or refuses a linkage that does not have exactly one degree of freedom. */
export function planLinkage(linkage: Linkage): LinkagePlan {
  const constraints = playConstraints(linkage, linkage.joints);
  const { fault, loose, locked, ...mobility } = diagnoseStructure(linkage, constraints);
  const { driver } = linkage;
  if (fault || !driver) throw new InputError(fault ? [fault] : []);
  const forceGroups = splitIntoGroups(linkage, linkage.joints, constraints);
  checkSizes(linkage, forceGroups);
  const hasHigher = forceGroups.some(({ links }) => links.length > 2);
  const groups = arrange(
    linkage,
    hasHigher ? splitIntoGroups(linkage, pairedForMotion(linkage, forceGroups)) : forceGroups,
  );
  const output = outputJoint(linkage, groups);
  const structure: Structure = {
    ...mobility,
    groups: groups.map((group) => describeGroup(group, linkage)),
    grashof: grashofType(linkage.joints[driver.joint], groups),
    output: output && { link: linkage.links[otherLink(output, 0)].id, joint: output.id },
  };
  return { linkage, driver, direction: Math.sign(driver.speed), groups, forceGroups, output, structure };
}
