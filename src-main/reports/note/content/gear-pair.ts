import { joined } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { shiftCoefficients } from '../../../../shared/presentation/content/gear/checks.ts';
import { FORM_SYMBOLS } from '../../../../shared/presentation/content/gear/tooth-form.ts';
import type { PairAnalysis } from '../../../../shared/results/gears.ts';
import { gearSteps as texts } from '../../../texts/note-parts.ts';
import { constant, known, math, values, working, type Equation, type NoteFormula, type Known } from './formula.ts';
import {
  backlashSteps,
  contactSteps,
  formKnowns,
  knownsOf,
  leastShiftEquation,
  length,
  slightUndercutSteps,
  thicknessEquations,
  type FormKnowns,
  type WheelKnowns,
} from './gear-teeth.ts';
import { steps, type CalculationStep } from './items.ts';

/** Writes out an external or an internal pair; the second has differences where the first has sums. */
class PairWriter {
  private readonly wheels: WheelKnowns[];
  private readonly form: FormKnowns;
  private readonly mesh: Known;
  private readonly distance: Known;
  private readonly shortening: Known;

  constructor(private readonly pair: PairAnalysis) {
    this.wheels = pair.wheels.map((wheel, i) => knownsOf(wheel, i + 1));
    this.form = formKnowns(pair.gear);
    this.mesh = known(subscripted(SYMBOLS.gearPressureAngle, 'w'), pair.workingPressureAngle, 'angle');
    this.distance = length('a_{w}', pair.centreDistance);
    this.shortening = known('Δy', shiftCoefficients(pair)[1]);
  }

  private combined(field: 'teeth' | 'shift'): NoteFormula {
    const [first, second] = this.wheels.map((wheel) => wheel[field]);
    return this.pair.gear.internal ? math`${second} - ${first}` : math`${first} + ${second}`;
  }

  private each(write: (wheel: WheelKnowns) => (Equation | false)[]): (Equation | false)[] {
    return this.wheels.flatMap(write);
  }

  meshSteps(): CalculationStep[] {
    const { pair, mesh, distance } = this;
    const { module, rack, coefficients } = this.form;
    const [first, second] = this.wheels;
    const standard = length('a', pair.standardDistance);
    const modification = known('y', shiftCoefficients(pair)[0]);
    const ratio = pair.gear.internal ? math`${second.teeth} / ${first.teeth}` : math`-${second.teeth} / ${first.teeth}`;
    return [
      ...steps(coefficients.length > 0 ? texts.specialPair : texts.pair, [
        values(module, first.teeth, second.teeth, rack, ...coefficients),
        working(known(SYMBOLS.ratio, pair.ratio), ratio),
      ]),
      ...steps(texts.shifts[pair.gear.shift.from], [
        ...this.each((wheel) => [!wheel.ring && leastShiftEquation(pair.gear, wheel)]),
        values(first.shift, second.shift),
      ]),
      ...slightUndercutSteps(pair),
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
      ...steps(texts.modification, [working(modification, math`(${distance} - ${standard}) / ${module}`)]),
      ...steps(texts.shortening, [
        !pair.gear.internal && working(this.shortening, math`${this.combined('shift')} - ${modification}`),
      ]),
    ];
  }

  private tipRadius({ ring, pitch, shift }: WheelKnowns): NoteFormula {
    const [{ pair }, { module, addendum }] = [this, this.form];
    if (!ring)
      return pair.gear.internal
        ? math`${pitch} + ${module} * (${shift} + ${addendum})`
        : math`${pitch} + ${module} * (${shift} + ${addendum} - ${this.shortening})`;
    const full = math`${pitch} + ${module} * (${shift} - ${addendum})`;
    return pair.ringRelief > 0 ? math`${full} + ${length('Δr_{a2}', pair.ringRelief)}` : full;
  }

  circleSteps(): CalculationStep[] {
    const [{ mesh }, { module, rack, dedendum }] = [this, this.form];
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

  checkSteps(): CalculationStep[] {
    const { pair, distance, form } = this;
    const [first, second] = this.wheels;
    if (pair.gear.internal)
      return steps(texts.internalCheck, [working(distance, math`${second.rolling} - ${first.rolling}`)]);
    const clearance = length('c', pair.gear.clearance * pair.gear.module);
    return steps(texts.checks, [
      working(clearance, math`${known(FORM_SYMBOLS.clearance, pair.gear.clearance)} * ${form.module}`),
      working(distance, math`${first.rolling} + ${second.rolling}`),
      working(distance, math`${first.tip} + ${second.root} + ${clearance}`),
      working(distance, math`${second.tip} + ${first.root} + ${clearance}`),
    ]);
  }

  toothSteps(): CalculationStep[] {
    const { pair, form, mesh } = this;
    const [first] = this.wheels;
    return [
      ...backlashSteps(pair, first, mesh),
      ...steps(
        texts.thickness,
        this.each((wheel) => thicknessEquations(form, wheel)),
      ),
    ];
  }

  contactSteps(): CalculationStep[] {
    const { pair, mesh, distance } = this;
    const [first, second] = this.wheels.map(({ tip, base }) =>
      tip.value > base.value ? math`sqrt(${tip}^2 - ${base}^2)` : constant(0),
    );
    const between = math`${distance} * sin(${mesh})`;
    return contactSteps(
      pair,
      pair.gear.internal ? math`${first} - ${second} + ${between}` : math`${first} + ${second} - ${between}`,
    );
  }
}

/** From the shifts to the contact ratio. */
export function pairSteps(pair: PairAnalysis): CalculationStep[] {
  const writer = new PairWriter(pair);
  return [
    ...writer.meshSteps(),
    ...writer.circleSteps(),
    ...writer.checkSteps(),
    ...writer.toothSteps(),
    ...writer.contactSteps(),
  ];
}
