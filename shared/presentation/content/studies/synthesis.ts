import { studyTexts } from '../../../basics/i18n/texts/studies.ts';
import type { UnitSystem } from '../../../basics/units/quantities.ts';
import type { SynthesisResult } from '../../../results/studies.ts';
import type { Block, Fact } from '../blocks.ts';
import { idsOf } from '../linkage/columns.ts';
import { factBlocks } from '../linkage/facts.ts';
import { parameterFacts } from '../linkage/inputs.ts';
import { overlayFigures } from './overlay.ts';
import { inUnits } from './words.ts';

/** Degrees; the usual least for a linkage that carries load. */
const GOOD_TRANSMISSION = 40;

export function synthesisFacts({ analysis, transmissionAngle }: SynthesisResult): Fact[] {
  const cycle = analysis.linkage?.cycle ?? 0;
  const verdict = transmissionAngle < GOOD_TRANSMISSION ? 'warning' : 'good';
  return [
    { label: studyTexts.transmission, symbol: 'γ_{min}', value: transmissionAngle, quantity: 'angle', verdict },
    { label: studyTexts.turnsFully, value: cycle < 360 ? studyTexts.rocks({ cycle }) : studyTexts.yes },
  ];
}

export function synthesisBlocks(
  id: string,
  { analysis, checks, positions }: SynthesisResult,
  units: UnitSystem,
): Block[] {
  const facts = checks.map(({ label, quantity, asked, achieved }) => ({
    label,
    quantity,
    value: achieved,
    note: studyTexts.asked({ value: inUnits(asked, quantity, units) }),
  }));
  return [
    ...overlayFigures(
      `${id}.scheme`,
      studyTexts.mechanism,
      [{ label: studyTexts.mechanism, analysis, positions }],
      idsOf(analysis, 'point'),
    ),
    ...factBlocks(`${id}.checks`, studyTexts.checks, facts),
    ...parameterFacts(analysis).map((block) => ({ ...block, id: `${id}.parameters` })),
  ];
}
