import { capitalised, inEach, say, type Filler, type Text } from '../../../basics/i18n/text.ts';
import { DRIVE_SYMBOLS, energyTexts, regimeTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { DriveResults } from '../../../results/drive.ts';
import type { Fact, Facts } from '../blocks.ts';
import { factBlocks } from '../linkage/facts.ts';
import { parameterFacts } from '../linkage/inputs.ts';

export type RegimeName = 'nominal' | 'design';

export const regimesOf = ({ regime }: DriveResults): RegimeName[] => (regime ? ['nominal', 'design'] : ['nominal']);

export const regimeOf = (drive: DriveResults, name: RegimeName): Pick<DriveResults, 'energy' | 'settings'> =>
  (name === 'design' && drive.regime) || drive;

/** If the drive has two regimes, an asterisk marks a symbol of the design regime. */
export const symbolIn = ({ regime }: DriveResults, name: RegimeName, symbol: Filler): Text =>
  inEach((language) => say(symbol, language).replace(/(?=_\{|$)/, regime && name === 'design' ? '*' : ''));

/** A title that names its regime, if the drive has two. */
export const inRegime = ({ regime }: DriveResults, name: RegimeName, title: Text): Text =>
  regime ? texts.titled({ title, regime: texts[name] }) : title;

/** The flywheel's own parameters, and the work that they give. */
export function regimeFacts(analysis: Analysis, drive: DriveResults): Facts[] {
  const { regime, settings } = drive;
  if (!regime) return [];
  const given = parameterFacts({ ...analysis, parameters: settings.flywheel.parameters });
  const own = (symbol: Filler): Text => symbolIn(drive, 'design', symbol);
  const facts: Fact[] = [
    ...given
      .flatMap((block) => block.facts)
      .map((fact) => ({ ...fact, symbol: fact.symbol && own(fact.symbol), note: undefined })),
    {
      label: energyTexts.cycleWork,
      symbol: own(DRIVE_SYMBOLS.cycleWork),
      value: regime.energy.cycleWork,
      quantity: 'energy',
    },
  ];
  return factBlocks('drive.regime', capitalised(texts.design), facts);
}
