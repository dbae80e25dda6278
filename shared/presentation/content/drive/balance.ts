import { joined, type Text } from '../../../basics/i18n/text.ts';
import { inputTexts } from '../../../basics/i18n/texts/content.ts';
import { balanceTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Balance, DriveResults, Shaking } from '../../../results/drive.ts';
import { axisOf, type Block, type Column, type Fact, type Facts, type Table } from '../blocks.ts';
import { itemTables, withPeaks } from '../linkage/columns.ts';
import { asSeries, cycleChart, cycleTable, plainChart } from './columns.ts';
import { markOf, type FactMarker } from './marks.ts';

/** The shaking with one set of counterweights. */
interface State {
  name: 'bare' | 'fitted' | 'planned';
  shaking: Shaking;
}

const SERIES = { fx: 'shakingFx', fy: 'shakingFy', force: 'shakingForce', moment: 'shakingMoment' } as const;

/** Whether the project's counterweights already do what the proposed ones would. */
export function isPlanFitted({ bare, fitted = bare, planned }: Balance): boolean {
  const alike = (key: 'fx' | 'fy' | 'moment', size: number): boolean =>
    planned[key].every((value, i) => !(Math.abs(value - fitted[key][i]) > 1e-5 * size));
  const force = Math.max(bare.peakForce, fitted.peakForce);
  return alike('fx', force) && alike('fy', force) && alike('moment', Math.max(bare.peakMoment, fitted.peakMoment));
}

function statesOf(balance: Balance): State[] {
  const states: State[] = [{ name: 'bare', shaking: balance.bare }];
  if (balance.fitted) states.push({ name: 'fitted', shaking: balance.fitted });
  if (balance.weights.length > 0 && !isPlanFitted(balance)) states.push({ name: 'planned', shaking: balance.planned });
  return states;
}

function columnOf({ name, shaking }: State, part: keyof typeof SERIES): Column {
  const { label, ...column } = asSeries(`driver.${SERIES[part]}`, shaking[part]);
  return {
    ...column,
    key: `driver.${name}.${SERIES[part]}`,
    label: joined([label, texts.states[name]], ', '),
    symbol: undefined,
  };
}

/** What fitting the proposed counterweights would cost. */
function tradeOffFacts(balance: Balance): Fact[] {
  const { bare, fitted, planned, weights } = balance;
  if (weights.length === 0 || isPlanFitted(balance)) return [];
  const percent = Math.round(100 * (planned.peakMoment / bare.peakMoment - 1));
  const remarks = [
    ...(balance.method === 'four-bar' && percent > 0 && percent < Infinity ? [texts.momentRises({ percent })] : []),
    ...(fitted && planned.peakForce > fitted.peakForce + 1e-5 * bare.peakForce ? [texts.worseThanFitted] : []),
  ];
  return remarks.map((value) => ({ label: texts.tradeOff, value, verdict: 'warning' }));
}

function balanceFacts(balance: Balance, mark: FactMarker): Facts {
  const { peakForce, peakMoment } = balance.fitted ?? balance.bare;
  const { method, weights, share } = balance;
  const note = method === 'fitted' ? texts.fittedAreBetter : weights.length === 0 ? texts.nothingToAdd : undefined;
  return {
    type: 'facts',
    id: 'drive.balance',
    title: texts.balancing,
    facts: [
      mark('shaking.peakForce', { label: texts.peakForce, symbol: 'Φ', value: peakForce, quantity: 'force' }),
      mark('shaking.peakMoment', {
        label: texts.peakMoment,
        symbol: 'M_{Φ}',
        value: peakMoment,
        quantity: 'torque',
        note: texts.aboutPivot,
      }),
      { label: texts.method, value: texts.methods[method], note },
      ...(share !== undefined && weights.length > 0
        ? [{ label: texts.share, value: share, quantity: 'percent' } as const]
        : []),
      ...tradeOffFacts(balance),
    ],
  };
}

function balanceTables({ linkage }: Analysis, balance: Balance): Table[] {
  const states = statesOf(balance);
  const linkLabel = (id: string): Text | undefined => linkage?.links.find((link) => link.id === id)?.label;
  return [
    ...itemTables('drive.weights', texts.weights, balance.weights, [
      { key: 'link', label: inputTexts.link, text: ({ link }) => linkLabel(link) },
      { key: 'mass', label: inputTexts.mass, quantity: 'mass', value: ({ mass }) => mass },
      { key: 'radius', label: texts.radius, quantity: 'length', value: ({ radius }) => radius },
      { key: 'angle', label: texts.angle, quantity: 'angle', value: ({ angle }) => angle },
    ]),
    ...itemTables('drive.peaks', texts.beforeAndAfter, states.length > 1 ? states : [], [
      { key: 'state', label: texts.state, text: ({ name }) => texts.states[name] },
      { key: 'force', label: texts.peakForce, quantity: 'force', value: ({ shaking }) => shaking.peakForce },
      { key: 'moment', label: texts.peakMoment, quantity: 'torque', value: ({ shaking }) => shaking.peakMoment },
    ]),
  ];
}

const labelOf = ({ name }: State): Text => texts.states[name];

/** The peaks, the hodograph of a force that is not nil, and the counterweights with their before and after. */
export function balanceOverview(analysis: Analysis, { balance }: DriveResults): Block[] {
  const states = statesOf(balance);
  const loops = states.map((state) =>
    withPeaks(analysis, { x: columnOf(state, 'fx'), y: columnOf(state, 'fy'), label: labelOf(state) }),
  );
  const [x, y] = [SERIES.fx, SERIES.fy].map((field) => axisOf(asSeries(`driver.${field}`, [])));
  const hodograph = { ...plainChart('drive.hodograph', texts.hodograph, loops), x, y, square: true };
  const shakes = states.some(({ shaking }) => shaking.peakForce > 0);
  return [balanceFacts(balance, markOf(analysis)), ...(shakes ? [hodograph] : []), ...balanceTables(analysis, balance)];
}

export function balanceBlocks(analysis: Analysis, drive: DriveResults): Block[] {
  const states = statesOf(drive.balance);
  const against = (part: 'force' | 'moment'): Block => {
    const curves = states.map((state) => ({ y: columnOf(state, part), label: labelOf(state) }));
    return cycleChart(analysis, `drive.${SERIES[part]}`, seriesTexts.driver[SERIES[part]], curves);
  };
  const columns = states.flatMap((state) =>
    (['fx', 'fy', 'force', 'moment'] as const).map((part) => columnOf(state, part)),
  );
  return [
    ...balanceOverview(analysis, drive),
    against('force'),
    against('moment'),
    cycleTable(analysis, 'drive.shaking', texts.shaking, columns),
  ];
}
