import { refuse } from '../../../../shared/basics/fault.ts';
import { quoted } from '../../../../shared/basics/i18n/text.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { isRotary } from '../../../../shared/project/model/coordinate.ts';
import { startOfStop } from '../../../../shared/project/model/stops.ts';
import { freeTexts } from '../../../texts/free.ts';
import type { Forces } from '../forces/forces.ts';
import { StopFace } from './contacts.ts';

/** In model sizes or radians. A start this far past a stop is on it. */
const ON_STOP = 1e-7;

/** Both ends of every stop, for links that stand at the start. It refuses a start beyond one. */
export function stopFaces(forces: Forces): StopFace[] {
  const { linkage } = forces.motion.plan;
  return linkage.stops.flatMap((stop) =>
    (['min', 'max'] as const).flatMap((key) => {
      const limit = stop[key];
      if (limit === undefined) return [];
      const face = new StopFace(stop, key === 'min' ? 1 : -1, limit, startOfStop(stop, linkage), forces);
      face.read();
      if (face.clearance >= -ON_STOP) return [face];
      const amount = isRotary(stop.coordinate) ? freeTexts.degrees : freeTexts.metres;
      const [start, end] = [face.state.position, limit].map((value) => amount({ value: significant(value, 6) }));
      return refuse(freeTexts.startsBeyond({ stop: quoted(stop.label), start, limit: end }), [
        'linkage',
        'stops',
        stop.id,
        key,
      ]);
    }),
  );
}
