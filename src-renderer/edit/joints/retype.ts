import { attempt } from '../../../shared/basics/fault.ts';
import { own } from '../../../shared/basics/names.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { linkageOf } from '../../../shared/edit/draft.ts';
import { roundedDown } from '../../../shared/edit/motions.ts';
import { setAt } from '../../../shared/edit/values.ts';
import { formAt, tagsOf } from '../../../shared/project/form.ts';
import { hasWheels } from '../../../shared/project/model/joints.ts';
import type { JointType } from '../../../shared/project/model/linkage.ts';
import type { Project } from '../../../shared/project/schema/project.ts';
import { converted } from '../blank.ts';
import { newCam } from '../cams.ts';
import { jointPath } from './phase.ts';
import { asBelt, PULLEY_SHARE } from './wheels.ts';

/** Changes a joint's type. Keys that mean the same are kept, and those that the new type needs get usable values. */
export function withJointType(before: Project, id: string, type: JointType): Project {
  const [entry, form] = [own(before.linkage?.joints, id), formAt(before, jointPath(id))];
  if (!entry || entry.type === type || form?.kind !== 'either') return before;
  const read = attempt(() => linkageOf(before));
  const ratio = read.ok ? read.value.joints.filter(hasWheels).find((joint) => joint.id === id)?.ratio : undefined;
  if (type === 'belt' && ratio !== undefined) return asBelt(before, id, ratio);
  const project =
    type === 'cam' && !Object.keys(before.cams ?? {}).length
      ? setAt(before, ['cams', 'cam'], newCam('roller'))
      : before;
  const to = form.branches.find((branch) => tagsOf(branch, 'type').includes(type)) ?? form;
  // A radius is the pin's, the slot's or the pinion's, so it never carries over.
  const { radius, ...kept } = converted(entry, form, to, project) as Record<string, unknown>;
  const size = roundedDown(PULLEY_SHARE * (read.ok ? read.value.size : 1));
  const [axis, point] = entry.links.map(
    (link) => Object.keys(own(project.linkage?.links, link)?.points ?? {}).at(0) ?? '?',
  );
  const needed: Partial<Record<JointType, object>> = {
    gear: { ratio: ratio === undefined || ratio === 1 ? -1 : significant(ratio) },
    belt: { radii: [size, size] },
    rack: { radius: size },
    cam: { axis },
  };
  const pointed = 'point' in kept && !('point' in entry) && { point };
  return setAt(project, jointPath(id), { ...kept, ...needed[type], ...pointed, type });
}
