import { joined, type Text } from '../../../basics/i18n/text.ts';
import { DRIVE_SYMBOLS, energyTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { scopeTexts } from '../../../basics/i18n/texts/scope.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { DriveResults } from '../../../results/drive.ts';
import type { Block, Chart, Column, Facts } from '../blocks.ts';
import { seriesCharts } from '../linkage/charts.ts';
import { seriesColumn } from '../linkage/columns.ts';
import { asSeries, column, cycleChart, cycleTable } from './columns.ts';
import { markOf } from './marks.ts';
import { inRegime, regimesOf, symbolIn, type RegimeName } from './regime.ts';

const INERTIA = 'driver.reducedInertia';
const PREFIXES = { nominal: 'drive', design: 'drive.regime' };

export function energyFacts(analysis: Analysis, drive: DriveResults): Facts {
  const { energy, settings } = drive;
  const mark = markOf(analysis);
  const { cycleWork, meanTorque, meanPower, shaftPower } = energy;
  const engine = cycleWork > 0;
  const ofPart = analysis.timeline?.repeats === false && { note: scopeTexts.withoutKineticEnergy };
  const note = cycleWork === 0 ? undefined : engine ? texts.givesWork : texts.takesWork;
  return {
    type: 'facts',
    id: 'drive.energy',
    title: inRegime(drive, 'nominal', texts.energy),
    facts: [
      mark('cycleWork', {
        label: texts.cycleWork,
        symbol: DRIVE_SYMBOLS.cycleWork,
        value: cycleWork,
        quantity: 'energy',
        note,
      }),
      mark('meanTorque', {
        label: engine ? texts.resistingTorque : texts.meanTorque,
        symbol: DRIVE_SYMBOLS.constantTorque,
        value: meanTorque,
        quantity: 'torque',
        ...ofPart,
      }),
      mark('meanPower', {
        label: texts.meanPower,
        symbol: DRIVE_SYMBOLS.meanPower,
        value: meanPower,
        quantity: 'power',
        note: engine ? texts.givesPower : undefined,
        ...ofPart,
      }),
      { label: texts.efficiency, symbol: 'η', value: settings.transmission.efficiency, quantity: 'number' },
      mark('shaftPower', {
        label: engine ? texts.powerDelivered : texts.powerNeeded,
        symbol: engine ? DRIVE_SYMBOLS.outputPower : DRIVE_SYMBOLS.motorPower,
        value: Math.abs(shaftPower),
        quantity: 'power',
      }),
    ],
  };
}

type EnergyColumns = Record<'torque' | 'constantTorque' | 'work' | 'constantWork' | 'excessWork', Column> & {
  inertia?: Column;
};

/** The design regime is the nominal one unless the flywheel has its own parameters; its columns then have other keys. */
export function energyColumns(analysis: Analysis, drive: DriveResults, name: RegimeName): EnergyColumns {
  const regime = name === 'design' ? drive.regime : undefined;
  const { energy } = regime ?? drive;
  const steps = energy.work.length - 1;
  const constant = energy.torque.map(() => energy.meanTorque);
  const evenWork = energy.work.map((_, i) => (energy.cycleWork * i) / steps);
  const keyed = (one: Column): Column =>
    regime ? { ...one, key: `regime.${one.key}`, symbol: one.symbol && symbolIn(drive, name, one.symbol) } : one;
  const reversed = joined(['−', DRIVE_SYMBOLS.constantWork], '');
  return {
    torque: keyed(column('drive.torque', texts.torqueOfLoads, 'torque', energy.torque, SYMBOLS.equivalentTorque)),
    constantTorque: keyed(
      column('drive.constantTorque', texts.constantTorque, 'torque', constant, DRIVE_SYMBOLS.constantTorque),
    ),
    work: keyed(asSeries('driver.work', energy.work)),
    constantWork: keyed(column('drive.constantWork', texts.constantWork, 'energy', evenWork, reversed)),
    excessWork: keyed(asSeries('driver.excessWork', energy.excessWork)),
    inertia: regime ? keyed(asSeries(INERTIA, regime.inertia)) : seriesColumn(analysis, INERTIA),
  };
}

/** The equivalent torque and the work of one regime. */
function regimeCharts(analysis: Analysis, drive: DriveResults, name: RegimeName): Chart[] {
  const { torque, constantTorque, work, constantWork, excessWork } = energyColumns(analysis, drive, name);
  const chart = (id: string, title: Text, columns: Column[]): Chart =>
    cycleChart(
      analysis,
      `${PREFIXES[name]}.${id}`,
      inRegime(drive, name, title),
      columns.map((y) => ({ y })),
      title,
    );
  return [
    chart('torque', texts.reducedTorque, [torque, constantTorque]),
    chart('work', texts.work, [work, constantWork, excessWork]),
  ];
}

/** The equivalent torque and the work in each regime, and the equivalent inertia. */
export function energyCharts(analysis: Analysis, drive: DriveResults): Chart[] {
  const inertia = { id: 'drive.inertia', title: seriesTexts.driver.reducedInertia, names: [INERTIA] };
  return [
    ...regimesOf(drive).flatMap((name) => regimeCharts(analysis, drive, name)),
    ...seriesCharts(analysis, inertia),
  ];
}

export function energyBlocks(analysis: Analysis, drive: DriveResults): Block[] {
  const tables = regimesOf(drive).map((name) => {
    const columns = Object.values(energyColumns(analysis, drive, name)).filter((one) => one !== undefined);
    return cycleTable(analysis, `${PREFIXES[name]}.cycle`, inRegime(drive, name, texts.overCycle), columns);
  });
  return [energyFacts(analysis, drive), ...energyCharts(analysis, drive), ...tables];
}
