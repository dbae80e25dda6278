import { quoted, type Language } from '../../../../shared/basics/i18n/text.ts';
import { isRotary } from '../../../../shared/project/model/coordinate.ts';
import type { Warning } from '../../../../shared/results/results.ts';
import { freeTexts } from '../../../texts/free.ts';
import { warningsOf } from '../../part-warnings.ts';
import { wholeTurns } from '../motion/start-angle.ts';
import type { Cycle } from './cycle.ts';

/**
 * A torsion spring reads its links' angles, which start within half a turn of zero. A driver between the same links may
 * count whole turns more, and a free angle that was written in its terms is then wrong by those turns.
 */
export function springTurnWarnings({ motion, forces }: Cycle, language: Language): Warning[] {
  const { loads, drivers } = motion.plan.linkage;
  const springs = loads.filter((load) => load.type === 'torsion-spring');
  if (!forces || springs.length === 0 || drivers.length === 0 || !motion.moveTo(0)) return [];
  return springs.flatMap(({ id, label, from, link, angle: free }) =>
    drivers.flatMap(({ coordinate, label: driver }, i) => {
      const { first, second } = coordinate;
      const sign = first === from && second === link ? 1 : first === link && second === from ? -1 : 0;
      if (sign === 0 || !isRotary(coordinate)) return [];
      const start = sign * motion.chain.inputs.states[i].position;
      const angle = motion.angleOf(link) - motion.angleOf(from);
      const isDoubtful = Math.abs(start) > 180 || Math.abs(start - free) < Math.abs(angle - free);
      if (wholeTurns(start - angle) === 0 || !isDoubtful) return [];
      const [read, twist, counted] = [angle, angle - free, start].map((degrees) => Number(degrees.toFixed(3)));
      const text = freeTexts.springTurns({ load: quoted(label), driver: quoted(driver), read, twist, counted });
      return warningsOf(`load.${id}`, [['spring-turns', text]], language);
    }),
  );
}
