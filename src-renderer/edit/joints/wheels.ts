import { attempt, refuse } from '../../../shared/basics/fault.ts';
import { distance } from '../../../shared/basics/geometry.ts';
import { own } from '../../../shared/basics/names.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { linkageOf, type Draft } from '../../../shared/edit/draft.ts';
import { roundedDown } from '../../../shared/edit/motions.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { centresOf } from '../../../shared/kinematics/joints/gear.ts';
import { hasWheels } from '../../../shared/project/model/joints.ts';
import type { JointEntry } from '../../../shared/project/schema/joints.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { jointEditTexts } from '../../texts/joint-editing.ts';
import { newJointName, type Spot } from '../draw.ts';
import { carrierKey, findAxes, withWheel } from './axes.ts';
import { jointPath, withPhasedJoint } from './phase.ts';

type WheelKeys = { type: 'gear'; ratio: number } | { type: 'belt'; radii: [number, number]; crossed?: boolean };

/** A pulley's radius unless the user gives one, as a fraction of the centre distance. */
export const PULLEY_SHARE = 0.2;

/** A gear mesh or a belt between the wheels at two spots. A spot without a wheel gets a new one. */
export function addWheels(before: Draft, spots: readonly Spot[], { type, ...keys }: WheelKeys): Draft {
  const { carrier, axes } = findAxes(before, spots);
  let draft = before;
  const links = axes.map(
    (axis) => ([draft] = withWheel(draft, carrier, axis, type === 'gear' ? 'wheel' : 'pulley'))[1].link,
  );
  const isSame = (joint: Draft['linkage']['joints'][number]): boolean =>
    [joint.first, joint.second].every((link) => links.includes(draft.linkage.links[link].id));
  if (draft.linkage.joints.filter(hasWheels).some(isSame)) refuse(jointEditTexts.alreadyGeared);
  const entry = { type, links, ...carrierKey(carrier), ...keys } as JointEntry;
  return withPhasedJoint(draft, newJointName(draft.project, type), entry);
}

/** Replaces a gear mesh by a belt that has this ratio and the same phase. */
export function asBelt(project: Project, id: string, ratio: number): Project {
  const entry = own(project.linkage?.joints, id);
  if (entry?.type !== 'gear') return project;
  const { links, carrier, phase } = entry;
  // The mesh is measured alone, with a ratio that it may have, since other joints may be at fault too.
  const alone = { links: project.linkage?.links, joints: { [id]: { type: 'gear', links, carrier, ratio: -1 } } };
  const measured = linkageOf(setAt(project, ['linkage'], alone));
  const [mesh] = measured.joints.filter(hasWheels);
  const [first, second] = centresOf(mesh);
  const radius = roundedDown(
    (PULLEY_SHARE * (distance(first, second) || measured.size)) / Math.max(1, Math.abs(ratio)),
  );
  const radii = [significant(Math.abs(ratio) * radius), radius];
  const kept = { ...(carrier && { carrier }), radii, ...(phase && { phase }), ...(ratio < 0 && { crossed: true }) };
  return setAt(project, jointPath(id), { type: 'belt', links, ...kept });
}

/** Has a gear mesh take its ratio from an entry of `gears`, or with none, keep its present ratio as a number. */
export function withGearSource(project: Project, id: string, gear: string | undefined): Project {
  const entry = own(project.linkage?.joints, id);
  if (entry?.type !== 'gear') return project;
  const { ratio, gear: source, mesh = 'sun', pressureAngle, ...kept } = entry;
  if (gear !== undefined) {
    const isPlanetary = own(project.gears, gear)?.type === 'planetary';
    return setAt(project, jointPath(id), { ...kept, gear, ...(isPlanetary && { mesh }) });
  }
  const read = attempt(() => linkageOf(project).joints.find((joint) => joint.id === id));
  const joint = read.ok && read.value?.type === 'gear' ? read.value : undefined;
  const angle = significant(joint?.pressureAngle ?? 20, 6);
  // A fraction keeps the ratio exact, so that the motion still repeats.
  const teeth = joint?.source?.teeth;
  const exact = joint && teeth ? `${joint.ratio < 0 ? '-' : ''}${teeth[0]}/${teeth[1]}` : (ratio ?? -1);
  return setAt(project, jointPath(id), { ...kept, ratio: exact, ...(angle !== 20 && { pressureAngle: angle }) });
}
