import { inEach, joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import { gearTexts, gearTypeNames, memberNames } from '../../../../shared/basics/i18n/texts/gears.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Figure } from '../../../../shared/presentation/content/blocks.ts';
import { closeUpFigure, gearSchemeFigure, stageFigure } from '../../../../shared/presentation/content/gear/figures.ts';
import { meshFacts, slidingChart, wheelFacts } from '../../../../shared/presentation/content/gear/pair.ts';
import {
  BASIC_RATIO,
  choiceBlocks,
  planetaryFacts,
  speedTables,
} from '../../../../shared/presentation/content/gear/planetary.ts';
import { rackFacts } from '../../../../shared/presentation/content/gear/rack.ts';
import { trainBlocks } from '../../../../shared/presentation/content/gear/train.ts';
import { toothList, type Member } from '../../../../shared/project/model/gear.ts';
import type { Condition, GearAnalysis, PlanetaryAnalysis, TrainSolution } from '../../../../shared/results/gears.ts';
import { gearSteps as texts } from '../../../texts/note-parts.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import {
  constant,
  HALF_TURN,
  identity,
  known,
  math,
  sum,
  symbol,
  values,
  working,
  type NoteFormula,
} from './formula.ts';
import { pairSteps } from './gear-pair.ts';
import { rackSteps } from './gear-rack.ts';
import { formKnowns, length } from './gear-teeth.ts';
import { heading, introduced, steps, type Chapter, type NoteItem, type CalculationStep } from './items.ts';
import { paperOf } from './paper.ts';
import { unlessOnSheet } from './summaries.ts';

/** The ratio of input speed to output speed, from Willis's formula with the third member fixed. */
function stageRatio(basic: NoteFormula, input: Member, output: Member): NoteFormula {
  const forward: Partial<Record<string, NoteFormula>> = {
    'sun ring': basic,
    'sun carrier': math`1 - ${basic}`,
    'ring carrier': math`1 - 1 / ${basic}`,
  };
  return forward[`${input} ${output}`] ?? math`1 / ${stageRatio(basic, output, input)}`;
}

const nameOf = (member: Member): Text => inEach((language) => memberNames[member][language].toLowerCase());

function planetarySteps({ gear, basicRatio, ratio, conditions }: PlanetaryAnalysis): CalculationStep[] {
  const { stepped, held, input, output } = gear;
  const teeth = toothList(gear.teeth, stepped).map((count, i) => known(`z_{${(stepped ? 'agfb' : 'agb')[i]}}`, count));
  const [sun, planet, ringPlanet, ring] = stepped ? teeth : [teeth[0], teeth[1], teeth[1], teeth[2]];
  const [module, count, basic] = [length('m', gear.module), known('k', gear.planets), known(BASIC_RATIO, basicRatio)];
  const ringModule = gear.ringModule === gear.module ? module : length('m_{2}', gear.ringModule);
  const [first, last, carrier] = ['ω_{a}', 'ω_{b}', 'ω_{H}'].map(symbol);
  const { coaxial, neighbour, assembly } = conditions;
  const withVerdict = (lead: Text, { holds }: Condition): Text =>
    joined([lead, holds ? texts.holds : texts.fails], ' ');
  const toSun = length('a_{1}', coaxial.left);
  const tips = gear.addendum === 1 ? constant(2) : math`2 * ${formKnowns(gear).addendum}`;
  const across = math`${module} * (${planet} + ${tips})`;
  const products = math`${sun} * ${ringPlanet} + ${planet} * ${ring}`;
  const divisor = known('d', (sun.value * ringPlanet.value + planet.value * ring.value) / assembly.left);
  return [
    ...steps(texts.willis, [
      values(...teeth, count),
      identity(basic, math`(${first} - ${carrier}) / (${last} - ${carrier})`),
      working(basic, stepped ? math`-${planet} * ${ring} / (${sun} * ${ringPlanet})` : math`-${ring} / ${sun}`),
    ]),
    ...steps(texts.ratio({ held: nameOf(held), input: nameOf(input), output: nameOf(output) }), [
      working(known(SYMBOLS.ratio, ratio), stageRatio(basic, input, output)),
    ]),
    ...steps(withVerdict(texts.coaxial, coaxial), [
      working(toSun, math`${module} * (${sun} + ${planet}) / 2`),
      working(length('a_{2}', coaxial.right), math`${ringModule} * (${ring} - ${ringPlanet}) / 2`),
    ]),
    ...steps(
      withVerdict(texts.neighbour, neighbour),
      count.value === 1
        ? []
        : [
            working(length('l', neighbour.left), math`2 * ${toSun} * sin(${HALF_TURN} / ${count})`),
            working(
              length('d_{a}', neighbour.right),
              stepped ? math`max(${across}, ${ringModule} * (${ringPlanet} + ${tips}))` : across,
            ),
          ],
    ),
    ...steps(withVerdict(stepped ? texts.steppedAssembly : texts.assembly, assembly), [
      working(
        known('C', assembly.left / assembly.right),
        stepped ? math`${products} / (${divisor} * ${count})` : math`(${sun} + ${ring}) / ${count}`,
      ),
    ]),
  ];
}

function trainSteps({ stages, ratio, reducedInertia }: TrainSolution): CalculationStep[] {
  const ratios = stages.map((stage, i) => known(subscripted(SYMBOLS.ratio, i + 1), stage.ratio));
  const product = ([first = constant(1), ...rest]: NoteFormula[]): NoteFormula =>
    rest.reduce((all, next) => math`${all} * ${next}`, first);
  const inertias = stages.map((stage, i) => {
    const own = known(`J_{${i + 1}}`, stage.reducedInertia, 'inertia');
    return i === 0 ? own : math`${own} / ${product(ratios.slice(0, i))}^2`;
  });
  return steps(texts.train, [
    working(known(SYMBOLS.ratio, ratio), product(ratios)),
    working(known('J', reducedInertia, 'inertia'), sum(inertias)),
  ]);
}

function gearItems(gear: GearAnalysis, all: readonly GearAnalysis[], scales?: SheetScales): NoteItem[] {
  const asOnSheet = (figure: Figure): Figure => paperOf(figure, scales)?.figure ?? figure;
  // The sheet has the whole gears, so a note that accompanies it shows only their teeth and their diagram.
  const whole = scales || gear.type === 'train' ? [] : [stageFigure(gear)];
  if (gear.type === 'rack')
    return [...rackSteps(gear), ...whole, asOnSheet(closeUpFigure(gear)), ...rackFacts(gear), slidingChart(gear)];
  if (gear.type === 'pair') {
    const facts = unlessOnSheet([meshFacts(gear), ...wheelFacts(gear)], scales);
    return [...pairSteps(gear), ...whole, asOnSheet(closeUpFigure(gear)), ...facts, slidingChart(gear)];
  }
  const scheme = introduced(texts.scheme, [{ ...gearSchemeFigure(gear, all), measures: undefined, size: 0.7 }]);
  if (gear.type === 'train') return [...scheme, ...trainSteps(gear), ...trainBlocks(gear, all)];
  return [
    ...scheme,
    ...planetarySteps(gear),
    ...whole,
    planetaryFacts(gear),
    ...speedTables(gear),
    ...choiceBlocks(gear),
  ];
}

export const gearsChapter: Chapter = {
  id: 'gears',
  title: gearTexts.gears,
  series: [],
  items: ({ gears }, _, { scales }) =>
    gears.flatMap((gear) => [
      heading(joined([gearTypeNames[gear.type], gear.gear.label], ': ')),
      ...gearItems(gear, gears, scales),
    ]),
};
