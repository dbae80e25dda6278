import { viewTexts } from '../../../basics/i18n/texts/content.ts';
import type { Joint } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Chart } from '../blocks.ts';
import type { Topic } from '../topic.ts';
import { axisOf } from './charts.ts';
import { fieldsOf, seriesColumns, seriesTables, titleOver, withPeaks } from './columns.ts';

/** The world's axes, or those of the joint's first or second link. */
export type HodographAxes = 'world' | 'first' | 'second';

const FIELDS: Record<HodographAxes, string[]> = {
  world: ['fx', 'fy'],
  first: ['firstFx', 'firstFy'],
  second: ['secondFx', 'secondFy'],
};

/** The tables still hold every joint of a very large linkage. */
const MOST_JOINTS = 16;

/** The series that the hodographs in these axes read. */
export const hodographSeries = (axes: HodographAxes): string[] => fieldsOf('joint', ['*'], FIELDS[axes]);

/** The curve that the tip of a joint's reaction draws over the cycle. */
export function hodograph(analysis: Analysis, jointId: string, axes: HodographAxes): Chart | undefined {
  const { linkage } = analysis;
  const joint = linkage?.joints.find(({ id }) => id === jointId);
  const [x, y] = seriesColumns(analysis, fieldsOf('joint', [jointId], FIELDS[axes]));
  if (!linkage || !joint || !y) return undefined;
  const title =
    axes === 'world'
      ? viewTexts.hodograph({ joint: joint.label })
      : viewTexts.hodographOnLink({ joint: joint.label, link: linkage.links[joint[axes]].label });
  const [{ symbol: label }] = seriesColumns(analysis, [`joint.${jointId}.force`]);
  const id = `hodograph.${jointId}.${axes}`;
  return {
    type: 'chart',
    id,
    title: titleOver(analysis, title, [x]),
    x: axisOf(analysis, x),
    y: axisOf(analysis, y),
    curves: [withPeaks(analysis, { x, y, label })],
    square: true,
  };
}

/** Every joint's hodograph in the same choice of axes. */
export const hodographs = (analysis: Analysis, axes: HodographAxes): Chart[] =>
  (analysis.linkage?.joints ?? []).slice(0, MOST_JOINTS).flatMap(({ id }) => hodograph(analysis, id, axes) ?? []);

/** The frame's axes are the world's, so it needs no hodograph of its own. */
const distinctAxes = (joint: Joint): HodographAxes[] => [
  'world',
  ...(['first', 'second'] as const).filter((side) => joint[side] !== 0),
];

export const hodographsTopic: Topic = {
  id: 'hodographs',
  title: viewTexts.hodographs,
  series: [...hodographSeries('first'), ...hodographSeries('second')],
  blocks(analysis) {
    const joints = analysis.linkage?.joints ?? [];
    const charts = joints
      .slice(0, MOST_JOINTS)
      .flatMap((joint) => distinctAxes(joint).flatMap((axes) => hodograph(analysis, joint.id, axes) ?? []));
    const names = joints.flatMap((joint) =>
      distinctAxes(joint).flatMap((axes) => fieldsOf('joint', [joint.id], FIELDS[axes])),
    );
    return [...charts, ...seriesTables(analysis, 'hodographs', viewTexts.hodographs, names)];
  },
};
