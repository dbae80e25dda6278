import { distance } from '../../../shared/basics/geometry.ts';
import { quoted, type Language } from '../../../shared/basics/i18n/text.ts';
import { significant } from '../../../shared/basics/numeric/rounding.ts';
import { centresOf } from '../../../shared/kinematics/joints/gear.ts';
import type { Linkage } from '../../../shared/project/model/linkage.ts';
import type { GearSolution } from '../../../shared/results/gears.ts';
import type { Warning } from '../../../shared/results/results.ts';
import { jointTexts } from '../../texts/joints.ts';
import { warningsOf } from '../part-warnings.ts';

/** In modules. Axes that are this far from their place change the backlash by less than usual tolerances do. */
const TOLERANCE = 0.02;

const millimetres = (metres: number): number => significant(metres * 1e3, 5);

/** A warning for each joint that uses these gears at another centre distance than they are cut for. */
export function misplacedAxes(solution: GearSolution, linkage: Linkage | undefined, language: Language): Warning[] {
  const meshes = solution.type === 'pair' ? [solution] : solution.type === 'planetary' ? solution.meshes : [];
  return (linkage?.joints ?? []).flatMap((joint) => {
    if (joint.type !== 'gear' || joint.source?.id !== solution.gear.id) return [];
    const [first, second] = centresOf(joint);
    const apart = distance(first, second);
    const { centreDistance } = meshes[joint.ratio > 0 ? meshes.length - 1 : 0];
    if (Math.abs(apart - centreDistance) <= TOLERANCE * joint.source.module) return [];
    const text = jointTexts.centreDistance({
      joint: quoted(joint.label),
      gear: quoted(solution.gear.label),
      distance: millimetres(apart),
      designed: millimetres(centreDistance),
    });
    return warningsOf(`joint.${joint.id}`, [['centre-distance', text]], language);
  });
}
