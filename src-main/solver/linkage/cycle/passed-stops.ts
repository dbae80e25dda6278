import { quoted, type Language } from '../../../../shared/basics/i18n/text.ts';
import { scanOf } from '../../../../shared/basics/numeric/extremes.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { coordinateConstraint } from '../../../../shared/kinematics/coordinates.ts';
import { isRotary } from '../../../../shared/project/model/coordinate.ts';
import { hasFreeMotion } from '../../../../shared/project/model/linkage.ts';
import { startOfStop } from '../../../../shared/project/model/stops.ts';
import type { Warning } from '../../../../shared/results/results.ts';
import { freeTexts } from '../../../texts/free.ts';
import { warningsOf } from '../../part-warnings.ts';
import { wholeTurns } from '../motion/start-angle.ts';
import { cycleGrid } from './cycle-grid.ts';
import type { Cycle } from './cycle.ts';

/** In model sizes or degrees. */
const TOUCHING = 1e-6;

/** A stop cannot hold back a prescribed motion, so a warning says how far that runs past it. */
export function passedStops({ motion }: Cycle, language: Language): Warning[] {
  const { linkage } = motion.plan;
  if (hasFreeMotion(linkage) || linkage.stops.length === 0 || !motion.moveTo(0)) return [];
  return linkage.stops.flatMap((stop) => {
    const { coordinate, min = -Infinity, max = Infinity } = stop;
    const rotary = isRotary(coordinate);
    const constraint = coordinateConstraint(coordinate, motion.bodies, 1);
    const angle = (): number => motion.angleOf(coordinate.second) - motion.angleOf(coordinate.first);
    motion.moveTo(0);
    const turns = wholeTurns(startOfStop(stop, linkage) - angle());
    const positionAt = (travel: number): number =>
      !motion.moveTo(travel) ? NaN : rotary ? angle() + turns : constraint.measure();
    const scan = scanOf(positionAt, cycleGrid(motion));
    const excess = Math.max(min - scan.minimum().value, scan.maximum().value - max);
    if (!(excess > TOUCHING * (rotary ? 1 : linkage.size))) return [];
    const amount = (rotary ? freeTexts.degrees : freeTexts.metres)({ value: significant(excess, 3) });
    return warningsOf(
      `stop.${stop.id}`,
      [['past-end', freeTexts.pastStop({ stop: quoted(stop.label), amount })]],
      language,
    );
  });
}
