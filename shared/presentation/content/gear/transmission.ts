import { joined } from '../../../basics/i18n/text.ts';
import { gearTexts } from '../../../basics/i18n/texts/gears.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import type { GearSolution, RackSolution } from '../../../results/gears.ts';
import type { Fact } from '../blocks.ts';
import { measured } from '../part.ts';

const [turning, inertia] = [measured('angularVelocity'), measured('inertia')];

/** What any stage or train does to speed and inertia. */
export function transmissionFacts({
  ratio,
  reducedInertia,
  gear: { speed },
}: Exclude<GearSolution, RackSolution>): Fact[] {
  return [
    { label: gearTexts.ratio, symbol: SYMBOLS.ratio, value: ratio, note: ratio < 0 ? gearTexts.reversed : undefined },
    ...(speed === undefined
      ? []
      : [
          turning(gearTexts.inputSpeed, 'ω', speed),
          turning(gearTexts.outputSpeed, joined(['ω/', SYMBOLS.ratio], ''), speed / ratio),
        ]),
    inertia(gearTexts.reducedInertia, 'J', reducedInertia),
    inertia(gearTexts.outputInertia, joined(['J ', SYMBOLS.ratio, '²'], ''), reducedInertia * ratio ** 2),
  ];
}
