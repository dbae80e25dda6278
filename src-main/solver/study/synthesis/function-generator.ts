import { add, unitVector, scaled, type Vector } from '../../../../shared/basics/geometry.ts';
import { demandTexts, synthesisFaults } from '../../../../shared/basics/i18n/texts/synthesis.ts';
import { LinearSystem } from '../../../../shared/basics/numeric/linear.ts';
import type { Reader } from '../../../../shared/project/model/reader.ts';
import type { StudyOf } from '../../../../shared/project/schema/studies.ts';
import { atPosition, passageThrough } from './defects.ts';
import { fourBarSections, type Requirement, type FourBar, type SynthesisedMechanism } from './mechanism.ts';

const cos = (degrees: number): number => unitVector(degrees)[0];

/** Freudenstein: K₁cos ψ − K₂cos φ + K₃ = cos(φ − ψ), with K₁ = frame / crank and K₂ = frame / rocker. */
function freudenstein(input: number[], output: number[]): Float64Array | undefined {
  const system = new LinearSystem(3);
  system.matrix.set(input.flatMap((phi, i) => [cos(output[i]), -cos(phi), 1]));
  if (Math.abs(system.factor()) < 1e-12) return undefined;
  const ratios = Float64Array.from(input, (phi, i) => cos(phi - output[i]));
  system.solve(ratios);
  return ratios;
}

/** A four-bar whose rocker takes three angles at three angles of the crank. The frame lies along x. */
export function synthesiseFunctionGenerator(
  entry: StudyOf<'function-generator'>,
  reader: Reader,
): SynthesisedMechanism {
  const [input, output] = [reader.list('input', entry.input), reader.list('output', entry.output)];
  const frame = reader.positive('frame', entry.frame);
  const direction = Math.sign(input[1] - input[0]);
  if (!(direction * (input[2] - input[1]) > 0) || Math.abs(input[2] - input[0]) >= 360) {
    reader.refuse(synthesisFaults.inputOrder, 'input');
  }
  const ratios = freudenstein(input, output) ?? reader.refuse(synthesisFaults.degenerate, 'output');
  const [crank, rocker] = [frame / ratios[0], frame / ratios[1]];
  const C: Vector = [frame, 0];
  const positions = input.map((phi, i): FourBar => ({
    O: [0, 0],
    A: scaled(unitVector(phi), crank),
    B: add(C, scaled(unitVector(output[i]), rocker)),
    C,
  }));
  const passage = passageThrough(positions, [direction]);
  if ('defect' in passage) reader.refuse(passage.defect, 'output');
  const demands = output.map((asked, i): Requirement => ({
    label: demandTexts.output({ input: input[i] }),
    quantity: 'angle',
    asked,
    measure: atPosition('link.rocker.angle', passage, i),
  }));
  return {
    sections: fourBarSections(positions[0], { ...passage, reversed: [crank < 0, rocker < 0] }),
    demands,
    travels: passage.travels,
  };
}
