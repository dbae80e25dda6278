import { joined, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { gearTexts, meshLimitNames, wheelTexts } from '../../../basics/i18n/texts/gears.ts';
import { subscripted, SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import type { Quantity } from '../../../basics/units/quantities.ts';
import { backlashOf, type MeshAnalysis, type PairAnalysis, type ShiftLine } from '../../../results/gears.ts';
import { dashOfCurve } from '../../drawing/style.ts';
import type { Chart, Curve, Fact, Facts } from '../blocks.ts';
import { headingFor, markerFor, measured, plainColumn } from '../part.ts';
import { shiftCoefficients } from './checks.ts';
import { toothFormFacts } from './tooth-form.ts';
import { transmissionFacts } from './transmission.ts';

/** Specific sliding grows without bound near the base circle; a chart stops here. */
const LOWEST_SLIDING = -12;

/** Each figure of a wheel: what it measures, and its symbol with # for the wheel's number. */
const WHEEL_FACTS: Record<keyof typeof wheelTexts, [Quantity, string]> = {
  teeth: ['number', 'z_{#}'],
  shift: ['number', 'x_{#}'],
  leastShift: ['number', 'x_{# min}'],
  pitchRadius: ['length', 'r_{#}'],
  baseRadius: ['length', 'r_{b#}'],
  workingRadius: ['length', 'r_{w#}'],
  tipRadius: ['length', 'r_{a#}'],
  rootRadius: ['length', 'r_{f#}'],
  pitchThickness: ['length', 's_{#}'],
  tipThickness: ['length', 's_{a#}'],
  rootSliding: ['number', 'λ_{f#}'],
  tipSliding: ['number', 'λ_{a#}'],
};

const length = measured('length');

/** The name of the first or the second member of a mesh. */
export const mateName = ({ type }: { type: string }, index: number): Text =>
  type === 'rack' ? [gearTexts.pinion, gearTexts.rack][index] : gearTexts.wheel({ number: index + 1 });

/** What a pair and a rack have in common. */
export function contactFacts(mesh: MeshAnalysis): Fact[] {
  const mark = markerFor('gear', mesh.gear, mesh.warnings);
  const { normal, angular } = backlashOf(mesh);
  const play = [
    length(gearTexts.normalBacklash, 'j_{n}', normal),
    measured('angle')(gearTexts.angularBacklash, 'j_{θ}', angular),
  ];
  return [
    mark('contactRatio', { label: gearTexts.contactRatio, symbol: 'ε_{α}', value: mesh.contactRatio }),
    length(gearTexts.pitch, 'p', mesh.pitch),
    length(gearTexts.basePitch, 'p_{b}', mesh.basePitch),
    ...toothFormFacts(mesh.gear),
    ...(normal > 0 ? play : []),
  ];
}

export function meshFacts(pair: PairAnalysis): Facts {
  const { gear, ringRelief } = pair;
  const [y, equalising] = shiftCoefficients(pair);
  const facts: Fact[] = [
    length(gearTexts.module, 'm', gear.module),
    length(gearTexts.centreDistance, 'a_{w}', pair.centreDistance),
    measured('angle')(
      gearTexts.workingPressureAngle,
      subscripted(SYMBOLS.gearPressureAngle, 'w'),
      pair.workingPressureAngle,
    ),
    { label: gearTexts.modification, symbol: 'y', value: y },
    ...(gear.internal ? [] : [{ label: gearTexts.equalising, symbol: 'Δy', value: equalising }]),
    ...contactFacts(pair),
    ...(ringRelief > 1e-9 * gear.module ? [length(gearTexts.ringRelief, 'Δr_{a2}', ringRelief)] : []),
    length(gearTexts.faceWidth, 'b', gear.faceWidth),
    ...transmissionFacts(pair),
  ];
  return { type: 'facts', ...headingFor('gear', gear)('mesh', gearTexts.mesh), facts };
}

/** Whether a gear's shift is below its minimum, but by so little that it earns no warning. */
export const isSlightlyUndercut = ({ wheels, broken }: MeshAnalysis, index: number): boolean =>
  wheels[index].shift < wheels[index].leastShift - 1e-9 && !broken.includes(index === 0 ? 'undercut1' : 'undercut2');

export function wheelFacts(pair: MeshAnalysis): Facts[] {
  const fields = Object.keys(WHEEL_FACTS) as (keyof typeof WHEEL_FACTS)[];
  const mark = markerFor('gear', pair.gear, pair.warnings);
  return pair.wheels.map((wheel, i) => {
    const number = String(i + 1);
    const facts = fields
      .filter((field) => field !== 'leastShift' || !wheel.ring)
      .map((field): Fact => {
        const [quantity, symbol] = WHEEL_FACTS[field];
        const fact = { label: wheelTexts[field], symbol: symbol.replace('#', number), value: wheel[field], quantity };
        if (field === 'shift' && isSlightlyUndercut(pair, i)) return { ...fact, note: gearTexts.slightUndercut };
        const lacksValue = field.endsWith('Sliding') && Number.isNaN(wheel[field]);
        return mark(`${field}${number}`, lacksValue ? { ...fact, note: gearTexts.noSliding } : fact);
      });
    return { type: 'facts', ...headingFor('gear', pair.gear)(`wheel${number}`, mateName(pair, i)), facts };
  });
}

export function slidingChart({ gear, sliding }: MeshAnalysis): Chart {
  const heading = headingFor('gear', gear)('sliding', gearTexts.sliding);
  const x = plainColumn(`${heading.id}.along`, gearTexts.along, 'length', sliding.along);
  const curves = [sliding.first, sliding.second].map((values, i) => {
    const y = plainColumn(`${heading.id}.${i + 1}`, mateName(gear, i), 'number', values);
    return { x, y: { ...y, symbol: verbatim(`λ_{${i + 1}}`) } };
  });
  const steep = [...sliding.first, ...sliding.second].some((value) => value < LOWEST_SLIDING);
  const y = { label: gearTexts.sliding, quantity: 'number', ...(steep && { min: LOWEST_SLIDING }) } as const;
  return { type: 'chart', ...heading, x: { label: x.label, quantity: 'length' }, y, curves };
}

/** The blocking contour, with the pair's own shifts on it. */
export function regionChart({ gear, region, wheels }: PairAnalysis): Chart {
  const heading = headingFor('gear', gear)('region', gearTexts.region);
  const range = { quantity: 'number', min: region.from, max: region.to } as const;
  const [x, y] = [1, 2].map((number) => ({ label: gearTexts.shiftOf({ number }), ...range }));
  const curve = (key: string, label: Text, line: Record<keyof ShiftLine, ArrayLike<number>>): Curve => ({
    x: plainColumn(`${heading.id}.${key}.x1`, joined([label, 'x1'], ': '), 'number', line.first),
    y: plainColumn(`${heading.id}.${key}.x2`, joined([label, 'x2'], ': '), 'number', line.second),
    label,
  });
  const own = { first: [wheels[0].shift], second: [wheels[1].shift] };
  const curves: Curve[] = [
    { ...curve('allowed', gearTexts.allowed, region.allowed), tone: 'ink', dash: 'solid' },
    ...region.limits.map((line, i): Curve => ({
      ...curve(line.limit, meshLimitNames[line.limit], line),
      style: 'guide',
      tone: i,
      dash: dashOfCurve(1 + (i % 5)),
    })),
    { ...curve('chosen', gearTexts.chosen, own), style: 'points', tone: 'danger' },
  ];
  return { type: 'chart', ...heading, x, y, curves: curves.filter((drawn) => drawn.x.values.length > 0) };
}
