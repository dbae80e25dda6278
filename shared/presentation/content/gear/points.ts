import { verbatim } from '../../../basics/i18n/text.ts';
import { gearTexts } from '../../../basics/i18n/texts/gears.ts';
import { toothedWheels, type GearAnalysis } from '../../../results/gears.ts';
import { wheelOutline } from '../../drawing/gear/wheel.ts';
import type { Table } from '../blocks.ts';
import { headingFor, plainColumn } from '../part.ts';

/** The closed outline of each wheel, about its own axis. */
export function gearPointTables(gear: GearAnalysis): Table[] {
  return toothedWheels(gear).map(([wheel, tooth], i) => {
    const heading = headingFor('gear', gear.gear)(`points${i + 1}`, gearTexts.wheel({ number: i + 1 }));
    const points = wheelOutline(tooth, wheel.teeth, { origin: [0, 0], angle: 0 });
    const columns = ['x', 'y'].map((name, axis) =>
      plainColumn(
        `${heading.id}.${name}`,
        verbatim(name),
        'length',
        [...points, points[0]].map((point) => point[axis]),
      ),
    );
    return { type: 'table', ...heading, columns };
  });
}
