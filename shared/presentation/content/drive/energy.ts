import { joined } from '../../../basics/i18n/text.ts';
import { energyTexts as texts } from '../../../basics/i18n/texts/drive.ts';
import { scopeTexts } from '../../../basics/i18n/texts/scope.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import { subscripted, SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { DriveResults } from '../../../results/drive.ts';
import type { Block, Chart, Column, Facts } from '../blocks.ts';
import { seriesCharts } from '../linkage/charts.ts';
import { seriesColumns } from '../linkage/columns.ts';
import { asSeries, column, cycleChart, cycleTable } from './columns.ts';
import { markOf } from './marks.ts';

export function energyFacts(analysis: Analysis, { energy, settings }: DriveResults): Facts {
  const mark = markOf(analysis);
  const { cycleWork, meanTorque, meanPower, shaftPower } = energy;
  const engine = cycleWork > 0;
  const ofPart = analysis.timeline?.repeats === false && { note: scopeTexts.withoutKineticEnergy };
  const note = cycleWork === 0 ? undefined : engine ? texts.givesWork : texts.takesWork;
  return {
    type: 'facts',
    id: 'drive.energy',
    title: texts.energy,
    facts: [
      mark('cycleWork', { label: texts.cycleWork, symbol: SYMBOLS.work, value: cycleWork, quantity: 'energy', note }),
      mark('meanTorque', {
        label: texts.meanTorque,
        symbol: subscripted(SYMBOLS.torque, 'c'),
        value: meanTorque,
        quantity: 'torque',
        ...ofPart,
      }),
      mark('meanPower', {
        label: texts.meanPower,
        symbol: 'P_{m}',
        value: Math.abs(meanPower),
        quantity: 'power',
        ...ofPart,
      }),
      { label: texts.efficiency, symbol: 'η', value: settings.transmission.efficiency, quantity: 'number' },
      mark('shaftPower', {
        label: engine ? texts.powerDelivered : texts.powerNeeded,
        symbol: 'P',
        value: Math.abs(shaftPower),
        quantity: 'power',
      }),
    ],
  };
}

function energyColumns({ energy }: DriveResults): { torques: Column[]; works: Column[] } {
  const steps = energy.work.length - 1;
  const constant = energy.torque.map(() => energy.meanTorque);
  const evenWork = energy.work.map((_, i) => (energy.cycleWork * i) / steps);
  return {
    torques: [
      column('drive.torque', texts.torqueOfLoads, 'torque', energy.torque, SYMBOLS.equivalentTorque),
      column('drive.constantTorque', texts.constantTorque, 'torque', constant, subscripted(SYMBOLS.torque, 'c')),
    ],
    works: [
      asSeries('driver.work', energy.work),
      column(
        'drive.constantWork',
        texts.constantWork,
        'energy',
        evenWork,
        joined(['−', subscripted(SYMBOLS.work, 'c')], ''),
      ),
      asSeries('driver.excessWork', energy.excessWork),
    ],
  };
}

/** The reduced torque, the work and the reduced inertia. */
export function energyCharts(analysis: Analysis, drive: DriveResults): Chart[] {
  const { torques, works } = energyColumns(drive);
  const inertia = { id: 'drive.inertia', title: seriesTexts.driver.reducedInertia, names: ['driver.reducedInertia'] };
  return [
    cycleChart(
      analysis,
      'drive.torque',
      texts.reducedTorque,
      torques.map((y) => ({ y })),
    ),
    cycleChart(
      analysis,
      'drive.work',
      texts.work,
      works.map((y) => ({ y })),
    ),
    ...seriesCharts(analysis, inertia),
  ];
}

export function energyBlocks(analysis: Analysis, drive: DriveResults): Block[] {
  const { torques, works } = energyColumns(drive);
  const columns = [...torques, ...works, ...seriesColumns(analysis, ['driver.reducedInertia'])];
  return [
    energyFacts(analysis, drive),
    ...energyCharts(analysis, drive),
    cycleTable(analysis, 'drive.cycle', texts.overCycle, columns),
  ];
}
