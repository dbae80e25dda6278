import { summaryTexts, viewTexts } from '../../../basics/i18n/texts/content.ts';
import { sizingTexts } from '../../../basics/i18n/texts/sizing.ts';
import { timedResultTexts } from '../../../basics/i18n/texts/timed-content.ts';
import { labelOfPart } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { isIndeterminate } from '../../../results/indeterminate.ts';
import { limitedPins } from '../../../results/limited-pins.ts';
import { annotate } from '../affected.ts';
import type { Block, Chart, Column, Curve, Fact, Facts } from '../blocks.ts';
import type { Topic } from '../topic.ts';
import { viewCharts, viewTables, type SeriesView } from './charts.ts';
import { fieldsOf, idsOf, seriesColumns } from './columns.ts';
import { pressureLimitOf } from './contact-facts.ts';
import { factBlocks } from './facts.ts';

/** Degrees. A cam that is sized for its limit reaches it, to rounding. */
const ON_LIMIT = 1e-3;

/** Pressure angles, then transmission angles. */
function angleViews(analysis: Analysis): [SeriesView, SeriesView] {
  const names = (field: string): string[] => fieldsOf('joint', idsOf(analysis, 'joint'), [field]);
  return [
    { id: 'pressure-angles', title: viewTexts.pressureAngles, names: names('pressureAngle') },
    { id: 'transmission-angles', title: viewTexts.transmissionAngles, names: names('transmissionAngle') },
  ];
}

function limitLine({ x }: Chart, level: number): Curve {
  const ends: Column = {
    key: 'timeline.ends',
    label: x.label,
    quantity: x.quantity,
    values: [x.min ?? 0, x.max ?? 0],
  };
  const y: Column = { key: `limit.${level}`, label: viewTexts.limit, quantity: 'angle', values: [level, level] };
  return { x: ends, y, style: 'guide', tone: 'danger' };
}

const withLimit = (chart: Chart, level: number | undefined): Chart =>
  level === undefined ? chart : { ...chart, curves: [...chart.curves, limitLine(chart, level)] };

/** Each with the project's limit drawn across it. */
export function angleCharts(analysis: Analysis): Chart[] {
  const [pressure, transmission] = angleViews(analysis);
  const { pressureAngle, transmissionAngle } = analysis.linkage?.limits ?? {};
  return [
    ...viewCharts(analysis, [pressure]).map((chart) => withLimit(chart, pressureAngle)),
    ...viewCharts(analysis, [transmission]).map((chart) => withLimit(chart, transmissionAngle)),
  ];
}

function judged(fact: Fact, limit: number | undefined, passes: (limit: number) => boolean): Fact {
  if (limit === undefined) return fact;
  return { ...fact, note: summaryTexts.limit({ limit }), verdict: passes(limit) ? 'good' : 'warning' };
}

/** The worst angle at each joint. A limit judges the same joints as it does for the warnings. */
export function angleFacts(analysis: Analysis): Facts[] {
  const { linkage, structure } = analysis;
  const limits = linkage?.limits ?? {};
  const limited = linkage ? structure.groups.flatMap((group) => limitedPins(linkage, group)) : [];
  const pressureLimitAt = (id: string): number | undefined => {
    const joint = linkage?.joints.find((candidate) => candidate.id === id);
    if (joint?.type === 'cam') return pressureLimitOf(analysis, joint);
    return limited.includes(id) ? limits.pressureAngle : undefined;
  };
  const [pressures, transmissions] = angleViews(analysis).map(({ names }) =>
    seriesColumns(analysis, names).flatMap(({ key, part, extremes }) =>
      extremes ? [{ name: key, joint: part?.id ?? '', ...extremes }] : [],
    ),
  );
  return factBlocks('worst-angles', summaryTexts.worstAngles, [
    ...pressures.map(({ name, joint, max }) => {
      const fact = {
        label: summaryTexts.greatestPressure({ joint: labelOfPart(linkage, 'joint', joint) }),
        value: max,
        quantity: 'angle',
      } as const;
      const limit = pressureLimitAt(joint);
      if (limit === undefined && isIndeterminate(structure, name)) return annotate(analysis, name, fact);
      return judged(fact, limit, (most) => fact.value <= most + ON_LIMIT);
    }),
    ...transmissions.map(({ joint, min: value }) => {
      const label = summaryTexts.leastTransmission({ joint: labelOfPart(linkage, 'joint', joint) });
      const fact = { label, value, quantity: 'angle' } as const;
      return judged(fact, limits.transmissionAngle, (limit) => value >= limit);
    }),
  ]);
}

export const anglesTopic: Topic = {
  id: 'angles',
  title: viewTexts.angles,
  series: ['joint.*.pressureAngle', 'joint.*.transmissionAngle'],
  blocks: (analysis) => [
    ...angleFacts(analysis),
    ...angleCharts(analysis),
    ...viewTables(analysis, 'angles', viewTexts.angles, angleViews(analysis)),
  ],
};

/** For the window, which says why there are none where a report leaves the topic out. */
export function anglesOrReason(analysis: Analysis): readonly Block[] {
  const blocks = anglesTopic.blocks(analysis);
  return blocks.length > 0
    ? blocks
    : factBlocks('no-angles', viewTexts.angles, [{ label: sizingTexts.leftOut, value: timedResultTexts.noAngles }]);
}
