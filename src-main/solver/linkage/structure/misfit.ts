import { quoted, type Text } from '../../../../shared/basics/i18n/text.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { positionsAfter } from '../../../../shared/kinematics/driver.ts';
import type { Misfit } from '../../../../shared/kinematics/redundancy.ts';
import type { Linkage } from '../../../../shared/project/model/linkage.ts';
import { jointTexts } from '../../../texts/joints.ts';

/** Says where, when and by how many millimetres redundant links miss each other. */
export function misfitSentence({ joint, gap, travel }: Misfit, linkage: Linkage): Text {
  const { duration, cycle } = linkage;
  const when =
    travel === 0
      ? jointTexts.atStart
      : duration === undefined
        ? jointTexts.atAngle({ angle: significant(positionsAfter(linkage, travel)[0], 4) })
        : jointTexts.atTime({ time: significant((duration * travel) / cycle, 3) });
  return jointTexts.misfit({ when, joint: quoted(joint.id), gap: significant(gap * 1e3, 3) });
}
