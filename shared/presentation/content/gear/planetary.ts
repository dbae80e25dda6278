import { joined, verbatim, type Filler, type Text } from '../../../basics/i18n/text.ts';
import { gearTexts, gearTypeNames, memberNames } from '../../../basics/i18n/texts/gears.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { toothList } from '../../../project/model/gear.ts';
import type { Condition, PlanetaryAnalysis, ToothChoice } from '../../../results/gears.ts';
import type { Fact, Facts, Table } from '../blocks.ts';
import { itemTables } from '../linkage/columns.ts';
import { headingFor, measured } from '../part.ts';
import { toothFormFacts } from './tooth-form.ts';
import { transmissionFacts } from './transmission.ts';

export const BASIC_RATIO = joined([SYMBOLS.ratio, '^{H}'], '');

const PARTS = ['sun', 'planet', 'carrier', 'ring'] as const;

const length = measured('length');

export function planetaryFacts(stage: PlanetaryAnalysis): Facts {
  const { gear, meshes, basicRatio } = stage;
  const facts: Fact[] = [
    { label: gearTexts.teeth, value: joined(toothList(gear.teeth, gear.stepped), ' / ') },
    { label: gearTexts.planets, symbol: 'k', value: gear.planets },
    length(gearTexts.module, 'm', gear.module),
    ...(gear.ringModule === gear.module ? [] : [length(gearTexts.ringModule, 'm_{2}', gear.ringModule)]),
    ...toothFormFacts(gear),
    ...(['held', 'input', 'output'] as const).map((role) => ({
      label: gearTexts[role],
      value: memberNames[gear[role]],
    })),
    { label: gearTexts.basicRatio, symbol: BASIC_RATIO, value: basicRatio },
    ...transmissionFacts(stage),
    length(gearTexts.centreDistance, 'a', meshes[0].centreDistance),
    { label: gearTexts.sunContactRatio, symbol: 'ε_{α1}', value: meshes[0].contactRatio },
    { label: gearTexts.ringContactRatio, symbol: 'ε_{α2}', value: meshes[1].contactRatio },
  ];
  return { type: 'facts', ...headingFor('gear', gear)('stage', gearTypeNames.planetary), facts };
}

const conditionFact = (label: Text, { holds }: Condition, formula: Filler, numbers: Filler[]): Fact => ({
  label,
  value: joined(numbers, ' '),
  note: verbatim(formula),
  verdict: holds ? 'good' : 'bad',
});

/** Each condition with its formula, and its two sides in modules of the sun. */
export function conditionFacts({ gear, conditions }: PlanetaryAnalysis): Facts {
  const { coaxial, neighbour, assembly } = conditions;
  const { stepped, module, ringModule, planets } = gear;
  const inRingModules = (term: string): string => (ringModule === module ? term : `(${term}) m₂/m`);
  const tips = gear.addendum === 1 ? '2' : '2hₐ*';
  const widest = stepped ? `max(z_{g} + ${tips}, ${inRingModules(`z_{f} + ${tips}`)})` : `z_{g} + ${tips}`;
  const equal = [(2 * coaxial.left) / module, coaxial.holds ? '=' : '≠', (2 * coaxial.right) / module];
  const apart = [neighbour.left / module, neighbour.holds ? '>' : '≤', neighbour.right / module];
  const quotient = [assembly.left, '/', assembly.right, '=', assembly.left / assembly.right];
  const facts = [
    conditionFact(
      gearTexts.coaxial,
      coaxial,
      `z_{a} + z_{g} = ${inRingModules(stepped ? 'z_{b} − z_{f}' : 'z_{b} − z_{g}')}`,
      equal,
    ),
    conditionFact(
      gearTexts.neighbour,
      neighbour,
      `(z_{a} + z_{g}) sin(180°/k) > ${widest}`,
      planets === 1 ? [gearTexts.onePlanet] : apart,
    ),
    conditionFact(
      gearTexts.assembly,
      assembly,
      stepped ? gearTexts.steppedAssembly : gearTexts.simpleAssembly,
      quotient,
    ),
  ];
  return { type: 'facts', ...headingFor('gear', gear)('conditions', gearTexts.conditions), facts };
}

export function speedTables({ gear, speeds, inertias }: PlanetaryAnalysis): Table[] {
  const { id, title } = headingFor('gear', gear)('speeds', gearTexts.members);
  const { speed = NaN } = gear;
  return itemTables(id, title, PARTS, [
    { key: 'member', label: gearTexts.member, text: (part) => memberNames[part] },
    { key: 'share', label: gearTexts.relativeSpeed, quantity: 'number', value: (part) => speeds[part] },
    { key: 'speed', label: gearTexts.speed, quantity: 'angularVelocity', value: (part) => speeds[part] * speed },
    { key: 'inertia', label: gearTexts.inertia, quantity: 'inertia', value: (part) => inertias[part] },
  ]);
}

/** What a search found, or a note that it found nothing. */
export function choiceBlocks({ gear, choices }: PlanetaryAnalysis): (Table | Facts)[] {
  if (!choices) return [];
  const heading = headingFor('gear', gear)('choices', gearTexts.choices);
  if (choices.length === 0) {
    return [
      {
        type: 'facts',
        ...heading,
        facts: [{ label: gearTexts.teeth, value: gearTexts.noChoices, verdict: 'warning' }],
      },
    ];
  }
  return itemTables<ToothChoice>(heading.id, heading.title, choices, [
    { key: 'teeth', label: gearTexts.teeth, text: ({ teeth }) => toothList(teeth, gear.stepped).join(' / ') },
    { key: 'ratio', label: gearTexts.ratio, quantity: 'number', value: ({ ratio }) => ratio },
    { key: 'error', label: gearTexts.error, quantity: 'percent', value: ({ error }) => error },
    { key: 'size', label: gearTexts.diameter, quantity: 'length', value: ({ size }) => size },
  ]);
}
