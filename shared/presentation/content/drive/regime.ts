import { capitalised, type Text } from '../../../basics/i18n/text.ts';
import { energyTexts, regimeTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { DriveResults } from '../../../results/drive.ts';
import type { Fact, Facts } from '../blocks.ts';
import { factBlocks } from '../linkage/facts.ts';
import { parameterFacts } from '../linkage/inputs.ts';

export type RegimeName = 'nominal' | 'design';

export const regimesOf = ({ regime }: DriveResults): RegimeName[] => (regime ? ['nominal', 'design'] : ['nominal']);

/** A title that names its regime, if the drive has two. */
export const inRegime = ({ regime }: DriveResults, name: RegimeName, title: Text): Text =>
  regime ? texts.titled({ title, regime: texts[name] }) : title;

/** The flywheel's own parameters, and the speed and the work that they give. */
export function regimeFacts(analysis: Analysis, { regime, settings }: DriveResults): Facts[] {
  if (!regime) return [];
  const given = parameterFacts({ ...analysis, parameters: settings.flywheel.parameters });
  const facts: Fact[] = [
    ...given.flatMap((block) => block.facts).map((fact) => ({ ...fact, note: undefined })),
    { label: texts.speed, symbol: 'ω', value: regime.energy.speed, quantity: 'angularVelocity' },
    { label: energyTexts.cycleWork, symbol: SYMBOLS.work, value: regime.energy.cycleWork, quantity: 'energy' },
  ];
  return factBlocks('drive.regime', capitalised(texts.design), facts);
}
