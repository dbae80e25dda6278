import type { Box } from '../../../basics/geometry.ts';
import { DRIVE_SYMBOLS, flywheelTexts as texts, regimeTexts } from '../../../basics/i18n/texts/drive.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { formatQuantity, type Display } from '../../../basics/units/display.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { exceedsAllowed, type DriveResults, type SizedFlywheel, type Tangent } from '../../../results/drive.ts';
import { greatest, least, range } from '../../../results/statistics.ts';
import { cornersOf } from '../../drawing/bounds.ts';
import { dimension, hatching, line, rectangle, type Pen } from '../../drawing/marks.ts';
import type { Shape } from '../../drawing/shapes.ts';
import type { Block, Chart, Curve, Fact, Facts, Figure } from '../blocks.ts';
import { factBlocks } from '../linkage/facts.ts';
import { alongside, plainChart } from './columns.ts';
import { energyColumns } from './energy.ts';
import { markOf, type FactMarker } from './marks.ts';
import { inRegime, regimeFacts } from './regime.ts';

function needFacts({ need, wheel, regime, settings }: DriveResults, mark: FactMarker): Fact[] {
  if (settings.fluctuation === undefined) return [];
  if (!need || !wheel) return [{ label: texts.needed, value: NaN, note: regimeTexts.fails, verdict: 'warning' }];
  const note = need.inertia <= wheel.present ? texts.noneNeeded : regime && regimeTexts.inDesign;
  return [
    { label: texts.allowed, symbol: 'δ', value: need.fluctuation, quantity: 'number' },
    {
      label: texts.gap,
      symbol: SYMBOLS.energyFluctuation,
      value: need.fastest.intercept - need.slowest.intercept,
      quantity: 'energy',
      note: regime && regimeTexts.inDesign,
    },
    mark('flywheelInertia', {
      label: texts.needed,
      symbol: SYMBOLS.flywheelInertia,
      value: need.inertia,
      quantity: 'inertia',
      note,
    }),
    ...(wheel.present > 0
      ? [
          {
            label: texts.present,
            symbol: DRIVE_SYMBOLS.presentInertia,
            value: wheel.present,
            quantity: 'inertia',
          } as const,
        ]
      : []),
  ];
}

function wheelFacts({ need, wheel, regime, settings }: DriveResults, mark: FactMarker): Fact[] {
  if (!wheel?.inertia) return [];
  const short = need && wheel.present + wheel.inertia * wheel.ratio ** 2 < need.inertia * (1 - 1e-9);
  const fast = wheel.rimSpeed > settings.flywheel.maxRimSpeed;
  const facts: (Fact | false)[] = [
    wheel.ratio !== 1 && { label: texts.ratio, symbol: SYMBOLS.flywheelRatio, value: wheel.ratio, quantity: 'number' },
    mark('flywheel.inertia', {
      label: texts.inertia,
      symbol: DRIVE_SYMBOLS.wheelInertia,
      value: wheel.inertia,
      quantity: 'inertia',
      ...(short && { note: texts.tooSmall, verdict: 'warning' }),
    }),
    { label: texts.shape, value: texts.shapes[settings.flywheel.shape] },
    mark('flywheel.diameter', { label: texts.diameter, symbol: 'D', value: wheel.diameter, quantity: 'length' }),
    wheel.bore > 0 && { label: texts.bore, symbol: 'd', value: wheel.bore, quantity: 'length' },
    mark('flywheel.width', { label: texts.width, symbol: 'b', value: wheel.width, quantity: 'length' }),
    mark('flywheel.mass', { label: texts.mass, symbol: 'm', value: wheel.mass, quantity: 'mass' }),
    mark('flywheel.rimSpeed', {
      label: texts.rimSpeed,
      symbol: 'v',
      value: wheel.rimSpeed,
      quantity: 'velocity',
      note: regime && regimeTexts.inFaster,
      ...(fast && { note: texts.tooFast, verdict: 'bad' }),
    }),
  ];
  return facts.filter((fact) => fact !== false);
}

function nominalFacts({ regime, settings }: DriveResults, mark: FactMarker): Fact[] {
  if (!regime) return [];
  const value = regime.nominalFluctuation;
  const exceeds = Number.isNaN(value) || exceedsAllowed(value, settings.fluctuation);
  const check = exceeds ? ({ verdict: 'warning', note: regimeTexts.exceeds } as const) : ({ verdict: 'good' } as const);
  return [
    mark('flywheel.nominalFluctuation', {
      label: regimeTexts.fluctuation,
      symbol: DRIVE_SYMBOLS.nominalFluctuation,
      value,
      quantity: 'number',
      ...check,
    }),
  ];
}

export function flywheelFacts(analysis: Analysis, drive: DriveResults): Facts[] {
  const mark = markOf(analysis);
  const facts = [needFacts, wheelFacts, nominalFacts].flatMap((factsOf) => factsOf(drive, mark));
  return [...regimeFacts(analysis, drive), ...factBlocks('drive.flywheel', texts.flywheel, facts)];
}

/**
 * The change in kinetic energy against the reduced inertia, with the tangents for the greatest and least speed.
 * They are drawn back to J = 0, where they are δω²·Jf apart, unless that would shrink the curve to a speck.
 */
export function wittenbauerCharts(analysis: Analysis, drive: DriveResults): Chart[] {
  const { need, regime } = drive;
  const { energy } = regime ?? drive;
  const { inertia: x, excessWork } = energyColumns(analysis, drive, 'design');
  if (!need || !x) return [];
  const curve = { x, y: excessWork };
  const touching = [need.fastest, need.slowest];
  const inertias = [...Array.from(x.values), ...touching.map(({ inertia }) => inertia)].filter(Number.isFinite);
  const [low, high] = [least(inertias), greatest(inertias)];
  const room = 0.15 * (high - low > 1e-9 * high ? high - low : range(energy.excessWork) / energy.speed ** 2 || 1);
  const ends = [low <= 12 * room ? 0 : low - room, high + room];
  const tangent = ({ intercept, speed }: Tangent, side: 'fastest' | 'slowest'): Curve => ({
    ...alongside(
      curve,
      `drive.tangent.${side}`,
      ends,
      ends.map((inertia) => intercept + (inertia * speed ** 2) / 2),
    ),
    label: texts[side],
    style: 'guide',
    dash: side === 'fastest' ? 'dashed' : 'dash-dot',
  });
  const curves = [{ ...curve, label: texts.curve }, tangent(need.fastest, 'fastest'), tangent(need.slowest, 'slowest')];
  return [plainChart('drive.wittenbauer', inRegime(drive, 'design', texts.wittenbauer), curves)];
}

function drawWheel({ diameter, bore, width }: SizedFlywheel, scale: number, display: Display): Shape[] {
  const [outer, inner, half] = [diameter, bore, width].map((size) => size / scale / 2);
  const pen: Pen = { layer: 'flywheel', weight: 'heavy' };
  const slab = (bottom: number, top: number): Box => ({ left: -half, right: half, bottom, top });
  const cuts = inner > 0 ? [slab(inner, outer), slab(-outer, -inner)] : [slab(-outer, outer)];
  const size = (value: number): string => formatQuantity(value, 'length', display, 3);
  const across = (radius: number, side: number, value: number): Shape[] =>
    dimension([side * half, -radius], [side * half, radius], -10 * side, `⌀${size(value)}`, { layer: 'dimensions' });
  return [
    ...cuts.flatMap((cut) => [...hatching(cornersOf(cut), pen), rectangle(cut, pen)]),
    rectangle(slab(-outer, outer), pen),
    line(
      [
        [-half - 3, 0],
        [half + 3, 0],
      ],
      { ...pen, weight: 'thin', dash: 'dash-dot' },
    ),
    ...across(outer, -1, diameter),
    ...(inner > 0 ? across(inner, 1, bore) : []),
    ...dimension([-half, outer], [half, outer], 6, size(width), { layer: 'dimensions' }),
  ];
}

export function wheelFigures({ wheel }: DriveResults): Figure[] {
  if (!wheel?.inertia) return [];
  const [across, up] = [wheel.width / 2, wheel.diameter / 2];
  return [
    {
      type: 'figure',
      id: 'drive.wheel',
      title: texts.section,
      measures: { quantity: 'length', symbol: 'μ_{l}' },
      extent: { left: -across, right: across, bottom: -up, top: up },
      draw: (scale, display) => drawWheel(wheel, scale, display),
    },
  ];
}

export const flywheelBlocks = (analysis: Analysis, drive: DriveResults): Block[] => [
  ...flywheelFacts(analysis, drive),
  ...wittenbauerCharts(analysis, drive),
  ...wheelFigures(drive),
];
