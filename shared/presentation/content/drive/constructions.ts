import type { Vector } from '../../../basics/geometry.ts';
import { joined, type Text } from '../../../basics/i18n/text.ts';
import { DRIVE_SYMBOLS, dynamicsTexts as texts, flywheelTexts } from '../../../basics/i18n/texts/drive.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { roundUp, significant } from '../../../basics/numeric/rounding.ts';
import type { Tangent } from '../../../results/drive.ts';
import { linkageNoise } from '../../../results/noise.ts';
import { peak, range, spanOf } from '../../../results/statistics.ts';
import { drawIntegration } from '../../drawing/drive/integration.ts';
import { drawWittenbauer, type WittenbauerDiagram } from '../../drawing/drive/wittenbauer.ts';
import type { Axis, Chart, Column, Curve } from '../blocks.ts';
import { constructed, stacked } from '../sheets/compose.ts';
import { alongside, column } from './columns.ts';
import { trueSpeedCharts } from './motion.ts';
import {
  cycleMarks,
  energyTrack,
  inertiaSymbol,
  sinceFirst,
  type EnergyState,
  type PositionedDrive,
} from './over-positions.ts';
import { inRegime, regimeOf, symbolIn, type RegimeName } from './regime.ts';

/* The graphoanalytic constructions of the machine's dynamics, which the sheet draws and the note reads. */

const QUANTITIES = {
  angle: 'angle',
  torque: 'torque',
  work: 'energy',
  excessWork: 'energy',
  inertia: 'inertia',
} as const;

const columnOf = (id: string, states: readonly EnergyState[], field: keyof EnergyState, symbol: Text): Column =>
  column(
    `${id}.${field}`,
    symbol,
    QUANTITIES[field],
    states.map((state) => state[field]),
    symbol,
  );

const angleAxis = ({ cycle }: PositionedDrive): Axis => ({ label: texts.angle, quantity: 'angle', min: 0, max: cycle });

/** One quantity against the crank's rotation from position 0, with a straight line between two values if asked. */
function graph(
  positioned: PositionedDrive,
  id: string,
  states: readonly EnergyState[],
  [field, symbol, scaleSymbol]: [field: keyof EnergyState, symbol: Text, scaleSymbol: Text | string],
  straight?: { label: Text; ends: number[] },
): Chart {
  const curve = { x: columnOf(id, states, 'angle', texts.angle), y: columnOf(id, states, field, symbol) };
  const curves: Curve[] = [curve];
  if (straight) {
    curves.push({ ...alongside(curve, `${id}.constant`, [0, positioned.cycle], straight.ends), label: straight.label });
  }
  const y = { label: symbol, quantity: QUANTITIES[field], scaleSymbol };
  return { type: 'chart', id, title: symbol, x: angleAxis(positioned), y, curves };
}

export const integrationId = (name: RegimeName): string => `drive.integration.${name}`;

/** The graph of the equivalent torque and, under it, that of its work. There is none if nothing does any work. */
export function integrationCharts(positioned: PositionedDrive, name: RegimeName): Chart[] {
  const { drive, analysis } = positioned;
  const [id, { curve, atMarks }] = [integrationId(name), energyTrack(positioned, name)];
  const { meanTorque, cycleWork, torque } = regimeOf(drive, name).energy;
  const { torque: noise = 0 } = analysis.linkage ? linkageNoise(analysis.linkage, false) : {};
  if (!(peak(torque) > noise)) return [];
  const own = (symbol: Text | string): Text => symbolIn(drive, name, symbol);
  const reversed = (symbol: Text): Text => joined(['−', own(symbol)], '');
  const charts = [
    graph(positioned, `${id}.torque`, curve, ['torque', own(SYMBOLS.equivalentTorque), own(SYMBOLS.torque)], {
      label: reversed(DRIVE_SYMBOLS.constantTorque),
      ends: [-meanTorque, -meanTorque],
    }),
    graph(positioned, `${id}.work`, curve, ['work', own(SYMBOLS.work), own(SYMBOLS.work)], {
      label: reversed(DRIVE_SYMBOLS.constantWork),
      ends: [0, cycleWork],
    }),
  ] as const;
  charts[0].x.scaleSymbol = own('φ');
  const integration = { charts, marks: cycleMarks(positioned), integrals: atMarks.map(({ work }) => work) };
  return constructed(id, inRegime(drive, name, texts.integration), charts, {
    size: [200, 125],
    widest: 1.9,
    tallest: 1,
    draw: (options) => drawIntegration(integration, options),
  });
}

/**
 * The inertia at which the diagram's vertical axis stands, and that at which its tangents end. A large constant part is
 * left out, for it would shrink the curve to a line.
 */
function inertiaLimits(states: readonly EnergyState[], speed: number): Vector {
  const [low, high] = spanOf(states.map(({ inertia }) => inertia));
  const ofEnergy = range(states.map(({ excessWork }) => excessWork)) / speed ** 2;
  const span = Math.max(high - low, 0.02 * ofEnergy, 1e-3 * high) || 1;
  const step = roundUp(span / 8, [1, 2, 5, 10]);
  const start = low <= span / 2 ? 0 : significant(Math.floor((low - 0.05 * span) / step) * step);
  return [start, high + 0.1 * span];
}

export const WITTENBAUER_ID = 'drive.wittenbauer';

/** The Wittenbauer diagram of the regime for which the flywheel is sized. */
export function wittenbauerDiagram(positioned: PositionedDrive): WittenbauerDiagram | undefined {
  const { drive } = positioned;
  if (!drive.need) return undefined;
  const [id, { curve, excessAtFirst }] = [WITTENBAUER_ID, energyTrack(positioned, 'design')];
  const [change, inertia] = [symbolIn(drive, 'design', SYMBOLS.energyChange), inertiaSymbol(positioned)];
  const limits = inertiaLimits(curve, regimeOf(drive, 'design').energy.speed);
  const endsOf = ({ intercept, speed }: Tangent): [Vector, Vector] => {
    const at = (value: number): Vector => [value, intercept - excessAtFirst + (value * speed ** 2) / 2];
    return [at(limits[0]), at(limits[1])];
  };
  const tangents = { max: endsOf(drive.need.fastest), min: endsOf(drive.need.slowest) };
  const ofY = graph(positioned, `${id}.energy`, curve, ['excessWork', change, SYMBOLS.kineticEnergy]);
  const ofX = graph(positioned, `${id}.inertia`, curve, ['inertia', inertia, 'J']);
  const [x, y] = [ofX, ofY].map(({ curves }) => curves[0].y);
  const [low, high] = spanOf([...Array.from(y.values), ...[...tangents.max, ...tangents.min].map((end) => end[1])]);
  const margin = 0.09 * (high - low) || 1;
  const diagram: Chart = {
    type: 'chart',
    id,
    title: flywheelTexts.wittenbauer,
    x: { ...ofX.y, min: limits[0], max: limits[1] },
    y: { ...ofY.y, min: low - margin, max: high + margin },
    curves: [{ x, y, label: flywheelTexts.curve }],
  };
  return { charts: [diagram, ofY, ofX], marks: cycleMarks(positioned).slice(0, -1), tangents };
}

export function wittenbauerProjection(positioned: PositionedDrive): Chart[] {
  const diagram = wittenbauerDiagram(positioned);
  if (!diagram) return [];
  return constructed(WITTENBAUER_ID, inRegime(positioned.drive, 'design', flywheelTexts.wittenbauer), diagram.charts, {
    size: [240, 185],
    widest: 1.5,
    tallest: 1.1,
    draw: (options) => drawWittenbauer(diagram, options),
  });
}

/** The actual speed over the same positions. Its graph is closed at position 0 by the steps on either side. */
export function speedGraph(positioned: PositionedDrive): Chart[] {
  const { analysis, drive, cycle } = positioned;
  return trueSpeedCharts(analysis, drive).flatMap((chart) => {
    const curves = chart.curves.map(({ line, ...curve }): Curve => {
      const values = Array.from(curve.y.values).slice(0, -1);
      const points = values
        .map((value, row) => [sinceFirst(positioned, (cycle * row) / values.length), value])
        .sort((a, b) => a[0] - b[0]);
      const [first, last] = [points[0], points[points.length - 1]];
      const closed = [[last[0] - cycle, last[1]], ...points, [first[0] + cycle, first[1]]];
      const [angles, speeds] = [0, 1].map((axis) => closed.map((point) => point[axis]));
      return { ...curve, label: curve.y.symbol ?? curve.y.label, ...alongside(curve, curve.y.key, angles, speeds) };
    });
    const title = inRegime(drive, 'nominal', chart.title);
    return stacked(chart.id, title, [{ ...chart, x: angleAxis(positioned), curves }], cycleMarks(positioned));
  });
}
