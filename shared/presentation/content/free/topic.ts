import { equilibriumTexts, freeMotionTexts as texts, stopTexts } from '../../../basics/i18n/texts/free-motion.ts';
import { schemeTexts } from '../../../basics/i18n/texts/graphical.ts';
import { seriesTexts } from '../../../basics/i18n/texts/series.ts';
import { own } from '../../../basics/names.ts';
import { quantitiesOf } from '../../../project/model/coordinate.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { StopImpact } from '../../../results/free.ts';
import { drawScheme } from '../../drawing/mechanism/scheme.ts';
import { sweepOver } from '../../drawing/mechanism/sweep.ts';
import type { Chart, Figure, Table } from '../blocks.ts';
import { viewCharts, viewTables, type SeriesView } from '../linkage/charts.ts';
import { fieldsOf, idsOf, itemTables, type Field } from '../linkage/columns.ts';
import type { Topic } from '../topic.ts';
import { freeFacts } from './facts.ts';

/** The energies, their error, and the reactions of the stops. A series that stays at zero is left out. */
function freeViews(analysis: Analysis): SeriesView[] {
  if (!analysis.free) return [];
  const acts = (name: string): boolean => own(analysis.series, name)?.some((value) => Math.abs(value) > 0) ?? false;
  const others = ['potential', 'dissipated', 'input'].map((field) => `energy.${field}`).filter(acts);
  const reactions = fieldsOf('stop', idsOf(analysis, 'stop'), ['effort']).filter(acts);
  return [
    { id: 'energy', title: texts.energy, names: ['energy.kinetic', ...others] },
    { id: 'stop-reactions', title: stopTexts.reactions, names: reactions },
    { id: 'energy-error', title: texts.balance, names: ['energy.error'] },
  ];
}

export const energyCharts = (analysis: Analysis): Chart[] =>
  viewCharts(
    analysis,
    freeViews(analysis).filter(({ id }) => id === 'energy'),
  );

export function impactTables({ linkage, free }: Analysis): Table[] {
  const stopOf = ({ stop }: StopImpact) => linkage?.stops.find(({ id }) => id === stop);
  const speeds = (['velocity', 'angularVelocity'] as const).map((quantity): Field<StopImpact> => ({
    key: quantity,
    label: stopTexts.speed,
    quantity,
    value: (impact) => (quantitiesOf(stopOf(impact)?.coordinate).velocity === quantity ? impact.speed : undefined),
  }));
  return itemTables('impacts', stopTexts.impacts, free?.impacts ?? [], [
    { key: 'number', label: schemeTexts.number, text: (_, row) => row + 1 },
    { key: 'stop', label: stopTexts.stop, text: (impact) => stopOf(impact)?.label },
    { key: 'time', label: seriesTexts.driver.time, quantity: 'time', value: ({ time }) => time },
    ...speeds,
  ]);
}

function equilibriumFigures({ linkage, free }: Analysis): Figure[] {
  const pose = free?.equilibrium?.placements;
  if (!linkage || !pose) return [];
  const sweep = sweepOver(linkage, [pose]);
  return [
    {
      type: 'figure',
      id: 'equilibrium-pose',
      title: equilibriumTexts.pose,
      measures: { quantity: 'length', symbol: 'μ_{l}' },
      extent: sweep.extent,
      draw: (scale, { language }) => drawScheme(linkage, pose, { scale, sweep, language, driver: false }),
    },
  ];
}

export const freeTopic: Topic = {
  id: 'free',
  title: texts.title,
  series: [],
  blocks: (analysis) => [
    ...freeFacts(analysis),
    // The error is too small and too ragged to be worth a chart.
    ...viewCharts(
      analysis,
      freeViews(analysis).filter(({ id }) => id !== 'energy-error'),
    ),
    ...equilibriumFigures(analysis),
    ...impactTables(analysis),
    ...viewTables(analysis, 'energies', texts.energy, freeViews(analysis)),
  ],
};
