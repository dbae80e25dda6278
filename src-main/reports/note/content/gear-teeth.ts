import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { joined } from '../../../../shared/basics/i18n/text.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import { isSlightlyUndercut } from '../../../../shared/presentation/content/gear/pair.ts';
import { FORM_SYMBOLS, isStandardDepth } from '../../../../shared/presentation/content/gear/tooth-form.ts';
import { dedendumOf, type ToothForm } from '../../../../shared/project/model/gear.ts';
import { backlashOf, type MeshAnalysis, type Wheel } from '../../../../shared/results/gears.ts';
import { gearSteps as texts } from '../../../texts/note-parts.ts';
import {
  constant,
  known,
  math,
  millimetres,
  values,
  working,
  type Equation,
  type Known,
  type NoteFormula,
} from './formula.ts';
import { paragraph, steps, type CalculationStep } from './items.ts';

/* The working that a pair and a rack share. */

/** Gears are worked in millimetres, as their module is. `value` is in metres. */
export const length = (name: string, value: number): Known => millimetres(name, 1e3 * value);

/** One gear's values, with that gear's number in their symbols. */
export function knownsOf(wheel: Wheel, number: number) {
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
    thinning: length('Δs', wheel.thinning),
    tipAngle: known(subscripted(SYMBOLS.gearPressureAngle, `a${number}`), wheel.tipPressureAngle, 'angle'),
  };
}

export type WheelKnowns = ReturnType<typeof knownsOf>;

/** The basic rack's values. A standard depth is written as plain numbers. */
export function formKnowns(form: ToothForm) {
  const [addendum, clearance] = (['addendum', 'clearance'] as const).map((key) => known(FORM_SYMBOLS[key], form[key]));
  const standard = isStandardDepth(form);
  return {
    module: length('m', form.module),
    rack: known(SYMBOLS.gearPressureAngle, form.pressureAngle, 'angle'),
    coefficients: standard ? [] : [addendum, clearance],
    addendum: standard ? constant(form.addendum) : addendum,
    dedendum: standard ? constant(dedendumOf(form)) : math`${addendum} + ${clearance}`,
  };
}

export type FormKnowns = ReturnType<typeof formKnowns>;

/** If the rack's tip is too narrow for its full radius, its flank reaches deeper than the addendum, and only the value is given. */
export function leastShiftEquation(form: ToothForm, { leastShift, teeth }: WheelKnowns): Equation {
  const { rack, addendum } = formKnowns(form);
  const plain = form.addendum - (teeth.value * Math.sin(rack.value * DEGREE) ** 2) / 2;
  return Math.abs(plain - leastShift.value) < 1e-9
    ? working(leastShift, math`${addendum} - ${teeth} * sin(${rack})^2 / 2`)
    : values(leastShift);
}

/** Explains each shift that is a little less than its minimum. */
export function slightUndercutSteps(mesh: MeshAnalysis): CalculationStep[] {
  return mesh.wheels.flatMap((wheel, i) => {
    if (!isSlightlyUndercut(mesh, i)) return [];
    const { shift, leastShift, teeth } = knownsOf(wheel, i + 1);
    const lead = texts.slightUndercut({
      number: i + 1,
      shortfall: significant(leastShift.value - shift.value, 2),
    });
    const isStandard = mesh.gear.pressureAngle === 20 && isStandardDepth(mesh.gear);
    return isStandard && Math.abs(shift.value - (17 - teeth.value) / 17) < 1e-9
      ? steps(joined([lead, texts.ruleOfSeventeen], ' '), [working(shift, math`(17 - ${teeth}) / 17`)])
      : [paragraph(lead)];
  });
}

export function backlashSteps(mesh: MeshAnalysis, pinion: WheelKnowns, workingAngle: Known): CalculationStep[] {
  if (mesh.gear.backlash === 0) return [];
  const backlash = length(FORM_SYMBOLS.backlash, mesh.gear.backlash);
  const share =
    mesh.type === 'rack' ? math`${backlash} / 2` : math`${backlash} * ${pinion.pitch} / (2 * ${pinion.rolling})`;
  return steps(texts.backlash, [
    working(pinion.thinning, share),
    working(length('j_{n}', backlashOf(mesh).normal), math`${backlash} * cos(${workingAngle})`),
  ]);
}

export function thicknessEquations({ module, rack }: FormKnowns, wheel: WheelKnowns): (Equation | false)[] {
  const { ring, shift, pitch, base, tip, thickness, tipThickness, tipAngle, thinning } = wheel;
  const [gain, half] = [math`2 * ${shift} * tan(${rack})`, math`${thickness} / (2 * ${pitch})`];
  const full = ring ? math`${module} * (pi / 2 - ${gain})` : math`${module} * (pi / 2 + ${gain})`;
  const atTip = ring
    ? math`${half} - inv(${rack}) + inv(${tipAngle})`
    : math`${half} + inv(${rack}) - inv(${tipAngle})`;
  return [
    working(thickness, thinning.value > 0 ? math`${full} - ${thinning}` : full),
    tip.value >= base.value && working(tipAngle, math`acos(${base} / ${tip})`),
    working(tipThickness, math`2 * ${tip} * ${atTip}`),
  ];
}

/** The contact ratio, from the length of the path of contact. */
export function contactSteps(mesh: MeshAnalysis, pathLength: NoteFormula): CalculationStep[] {
  const { module, rack } = formKnowns(mesh.gear);
  const [path, pitch] = [length('g_{α}', mesh.action.end - mesh.action.start), length('p_{b}', mesh.basePitch)];
  return steps(texts.contact, [
    working(path, pathLength),
    working(pitch, math`pi * ${module} * cos(${rack})`),
    working(known('ε_{α}', mesh.contactRatio), math`${path} / ${pitch}`),
  ]);
}
