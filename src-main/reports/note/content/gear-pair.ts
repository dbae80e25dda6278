import { joined } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { RACK } from '../../../../shared/project/model/gear.ts';
import type { PairAnalysis, Wheel } from '../../../../shared/results/gears.ts';
import { gearSteps as texts } from '../../../texts/note-parts.ts';
import {
  constant,
  known,
  math,
  snapped,
  values,
  working,
  type Equation,
  type NoteFormula,
  type Known,
} from './formula.ts';
import { steps, type CalculationStep } from './items.ts';

const length = (name: string, value: number): Known => known(name, value, 'length');

/** One gear's values, with that gear's number in their symbols. */
function knownsOf(wheel: Wheel, number: number) {
  return {
    ring: wheel.ring,
    teeth: known(`z_{${number}}`, wheel.teeth),
    shift: known(`x_{${number}}`, wheel.shift),
    leastShift: known(`x_{${number} min}`, wheel.leastShift),
    pitch: length(`r_{${number}}`, wheel.pitchRadius),
    base: length(`r_{b${number}}`, wheel.baseRadius),
    rolling: length(`r_{w${number}}`, wheel.workingRadius),
    tip: length(`r_{a${number}}`, wheel.tipRadius),
    root: length(`r_{f${number}}`, wheel.rootRadius),
    thickness: length(`s_{${number}}`, wheel.pitchThickness),
    tipThickness: length(`s_{a${number}}`, wheel.tipThickness),
    tipAngle: known(subscripted(SYMBOLS.gearPressureAngle, `a${number}`), wheel.tipPressureAngle, 'angle'),
  };
}

type WheelKnowns = ReturnType<typeof knownsOf>;

/** Writes out an external or an internal pair; the second has differences where the first has sums. */
class PairWriter {
  private readonly wheels: WheelKnowns[];
  private readonly module: Known;
  private readonly rack: Known;
  private readonly mesh: Known;
  private readonly distance: Known;
  private readonly shortening: Known;

  constructor(private readonly pair: PairAnalysis) {
    this.wheels = pair.wheels.map((wheel, i) => knownsOf(wheel, i + 1));
    this.module = length('m', pair.gear.module);
    this.rack = known(SYMBOLS.gearPressureAngle, pair.gear.pressureAngle, 'angle');
    this.mesh = known(subscripted(SYMBOLS.gearPressureAngle, 'w'), pair.workingPressureAngle, 'angle');
    this.distance = length('a_{w}', pair.centreDistance);
    this.shortening = known('Δy', snapped(pair.tipShortening / pair.gear.module, 1));
  }

  private combined(field: 'teeth' | 'shift'): NoteFormula {
    const [first, second] = this.wheels.map((wheel) => wheel[field]);
    return this.pair.gear.internal ? math`${second} - ${first}` : math`${first} + ${second}`;
  }

  private each(write: (wheel: WheelKnowns) => (Equation | false)[]): (Equation | false)[] {
    return this.wheels.flatMap(write);
  }

  meshSteps(): CalculationStep[] {
    const { pair, module, rack, mesh, distance } = this;
    const [first, second] = this.wheels;
    const standard = length('a', pair.standardDistance);
    const ratio = pair.gear.internal ? math`${second.teeth} / ${first.teeth}` : math`-${second.teeth} / ${first.teeth}`;
    return [
      ...steps(texts.pair, [values(module, first.teeth, second.teeth, rack), working(known('i', pair.ratio), ratio)]),
      ...steps(texts.shifts[pair.gear.shift.from], [
        // Past this angle the rack's tip is too narrow for its flank to reach a full module.
        ...this.each(({ ring, leastShift, teeth }) => [
          !ring &&
            (rack.value <= 20 ? working(leastShift, math`1 - ${teeth} * sin(${rack})^2 / 2`) : values(leastShift)),
        ]),
        values(first.shift, second.shift),
      ]),
      ...steps(texts.workingAngle, [
        working(
          known(joined(['inv', mesh.symbol], '\u2009'), pair.workingInvolute),
          math`inv(${rack}) + 2 * ${this.combined('shift')} * tan(${rack}) / ${this.combined('teeth')}`,
        ),
        values(mesh),
      ]),
      ...steps(texts.distance, [
        working(standard, math`${module} * ${this.combined('teeth')} / 2`),
        working(distance, math`${standard} * cos(${rack}) / cos(${mesh})`),
      ]),
      ...steps(texts.shortening, [
        !pair.gear.internal &&
          working(this.shortening, math`${this.combined('shift')} - (${distance} - ${standard}) / ${module}`),
      ]),
    ];
  }

  private tipRadius({ ring, pitch, shift }: WheelKnowns): NoteFormula {
    const [{ module, pair }, addendum] = [this, constant(RACK.addendum)];
    if (!ring)
      return pair.gear.internal
        ? math`${pitch} + ${module} * (${shift} + ${addendum})`
        : math`${pitch} + ${module} * (${shift} + ${addendum} - ${this.shortening})`;
    const full = math`${pitch} + ${module} * (${shift} - ${addendum})`;
    return pair.ringRelief > 0 ? math`${full} + ${length('Δr_{a2}', pair.ringRelief)}` : full;
  }

  circleSteps(): CalculationStep[] {
    const [{ module, rack, mesh }, dedendum] = [this, constant(RACK.dedendum)];
    return [
      ...steps(
        texts.circles,
        this.each(({ teeth, pitch, base, rolling }) => [
          working(pitch, math`${module} * ${teeth} / 2`),
          working(base, math`${pitch} * cos(${rack})`),
          working(rolling, math`${base} / cos(${mesh})`),
        ]),
      ),
      ...steps(
        texts.tipsAndRoots,
        this.each((wheel) => [
          working(wheel.tip, this.tipRadius(wheel)),
          working(
            wheel.root,
            math`${wheel.pitch} + ${module} * ${wheel.ring ? math`${wheel.shift} + ${dedendum}` : math`${wheel.shift} - ${dedendum}`}`,
          ),
        ]),
      ),
    ];
  }

  toothSteps(): CalculationStep[] {
    const { module, rack } = this;
    return steps(
      texts.thickness,
      this.each(({ ring, shift, pitch, base, tip, thickness, tipThickness, tipAngle }) => {
        const [gain, half] = [math`2 * ${shift} * tan(${rack})`, math`${thickness} / (2 * ${pitch})`];
        const atTip = ring
          ? math`${half} - inv(${rack}) + inv(${tipAngle})`
          : math`${half} + inv(${rack}) - inv(${tipAngle})`;
        return [
          working(thickness, ring ? math`${module} * (pi / 2 - ${gain})` : math`${module} * (pi / 2 + ${gain})`),
          tip.value >= base.value && working(tipAngle, math`acos(${base} / ${tip})`),
          working(tipThickness, math`2 * ${tip} * ${atTip}`),
        ];
      }),
    );
  }

  contactSteps(): CalculationStep[] {
    const { pair, module, rack, mesh, distance } = this;
    const [first, second] = this.wheels.map(({ tip, base }) =>
      tip.value > base.value ? math`sqrt(${tip}^2 - ${base}^2)` : constant(0),
    );
    const between = math`${distance} * sin(${mesh})`;
    const [path, pitch] = [length('g_{α}', pair.action.end - pair.action.start), length('p_{b}', pair.basePitch)];
    return steps(texts.contact, [
      working(
        path,
        pair.gear.internal ? math`${first} - ${second} + ${between}` : math`${first} + ${second} - ${between}`,
      ),
      working(pitch, math`pi * ${module} * cos(${rack})`),
      working(known('ε_{α}', pair.contactRatio), math`${path} / ${pitch}`),
    ]);
  }
}

/** From the shifts to the contact ratio. */
export function pairSteps(pair: PairAnalysis): CalculationStep[] {
  const writer = new PairWriter(pair);
  return [...writer.meshSteps(), ...writer.circleSteps(), ...writer.toothSteps(), ...writer.contactSteps()];
}
