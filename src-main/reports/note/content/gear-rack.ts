import type { RackAnalysis } from '../../../../shared/results/gears.ts';
import { gearSteps as texts } from '../../../texts/note-parts.ts';
import { known, math, values, working } from './formula.ts';
import {
  backlashSteps,
  contactSteps,
  formKnowns,
  knownsOf,
  leastShiftEquation,
  length,
  slightUndercutSteps,
  thicknessEquations,
} from './gear-teeth.ts';
import { steps, type CalculationStep } from './items.ts';

/** From the pinion's circles to the contact ratio. */
export function rackSteps(mesh: RackAnalysis): CalculationStep[] {
  const { gear } = mesh;
  const [form, pinion] = [formKnowns(gear), knownsOf(mesh.wheels[0], 1)];
  const { module, rack, addendum, dedendum, coefficients } = form;
  const { teeth, shift, pitch, base, tip, root, thinning } = pinion;
  const [thickness, half] = [length('s_{2}', mesh.rack.pitchThickness), math`pi * ${module} / 2`];
  const recess = math`sqrt(${tip}^2 - ${base}^2) - ${pitch} * sin(${rack})`;
  return [
    ...steps(texts.pinion, [
      values(module, teeth, rack, ...coefficients),
      working(pitch, math`${module} * ${teeth} / 2`),
      working(base, math`${pitch} * cos(${rack})`),
    ]),
    ...steps(texts.travel, [
      working(length('S', mesh.travel), math`2 * pi * ${pitch}`),
      gear.speed !== undefined &&
        working(
          known('v', (gear.speed * pitch.value) / 1000, 'velocity'),
          math`${known('ω', gear.speed, 'angularVelocity')} * ${pitch} / 1000`,
        ),
    ]),
    ...steps(texts.pinionShift, [leastShiftEquation(gear, pinion), values(shift)]),
    ...slightUndercutSteps(mesh),
    ...steps(texts.datum, [working(length('a', mesh.rack.datum), math`${pitch} + ${shift} * ${module}`)]),
    ...steps(texts.tipsAndRoots, [
      working(tip, math`${pitch} + ${module} * (${shift} + ${addendum})`),
      working(root, math`${pitch} + ${module} * (${shift} - ${dedendum})`),
    ]),
    ...backlashSteps(mesh, pinion, rack),
    ...steps(texts.thickness, thicknessEquations(form, pinion)),
    ...steps(texts.rackThickness, [
      working(thickness, thinning.value > 0 ? math`${half} - ${thinning}` : half),
      working(
        length('s_{a2}', mesh.rack.tipThickness),
        math`${thickness} - 2 * ${addendum} * ${module} * tan(${rack})`,
      ),
    ]),
    ...contactSteps(mesh, math`${recess} + ${module} * (${addendum} - ${shift}) / sin(${rack})`),
  ];
}
