import { summaryTexts, viewTexts } from '../../../basics/i18n/texts/content.ts';
import { subscripted, SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { timedResultTexts } from '../../../basics/i18n/texts/timed-content.ts';
import { labelOfPart } from '../../../project/model/linkage.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { Facts } from '../blocks.ts';
import { EFFORT_FRICTION_SERIES, effortFrictionViews, holdingTables } from '../drivers/friction.ts';
import type { Topic } from '../topic.ts';
import { viewCharts, viewTables, type SeriesView } from './charts.ts';
import { fieldsOf, idsOf } from './columns.ts';
import { factBlocks, summaryFacts } from './facts.ts';
import { hasFriction, rubs } from './forces.ts';

const rubbingJoints = ({ linkage }: Analysis): string[] => (linkage?.joints ?? []).filter(rubs).map(({ id }) => id);

/** None for a linkage without friction. */
function frictionViews(analysis: Analysis): SeriesView[] {
  if (!hasFriction(analysis)) return [];
  const reactions = fieldsOf('joint', idsOf(analysis, 'joint'), ['force', 'idealForce']);
  const ofLoads = fieldsOf('load', idsOf(analysis, 'load'), ['frictionFactor']);
  // With one load, the estimate is that load's own factor.
  const factors = ['driver.frictionFactor', ...(ofLoads.length > 1 ? ['driver.frictionEstimate'] : []), ...ofLoads];
  const losses = ['driver.frictionPower', ...fieldsOf('joint', rubbingJoints(analysis), ['frictionPower'])];
  const lossView = { id: 'friction-losses', title: viewTexts.losses, names: losses };
  // Without friction a free motion would be another motion, so there is nothing to compare with.
  if (analysis.free) return [lossView];
  return [
    ...effortFrictionViews(analysis),
    { id: 'friction-torque', title: viewTexts.frictionTorque, names: ['driver.torque', 'driver.idealTorque'] },
    { id: 'friction-factor', title: viewTexts.frictionFactor, names: factors },
    { id: 'efficiency', title: viewTexts.efficiency, names: ['driver.efficiency'] },
    lossView,
    { id: 'friction-reactions', title: viewTexts.frictionReactions, names: reactions },
  ];
}

/** The cycle's efficiency, and where its work is lost. */
export function frictionFacts(analysis: Analysis): Facts[] {
  const title = analysis.timeline?.axis === 'time' ? timedResultTexts.overDuration : summaryTexts.overCycle;
  return factBlocks('friction-cycle', title, [
    ...summaryFacts(analysis, 'friction.cycleEfficiency', summaryTexts.cycleEfficiency, 'percent', 'η'),
    ...summaryFacts(
      analysis,
      'friction.work',
      summaryTexts.frictionWork,
      'energy',
      subscripted(SYMBOLS.work, SYMBOLS.friction),
    ),
    ...rubbingJoints(analysis).flatMap((joint) =>
      summaryFacts(
        analysis,
        `joint.${joint}.frictionWork`,
        summaryTexts.jointWork({ joint: labelOfPart(analysis.linkage, 'joint', joint) }),
        'energy',
      ),
    ),
  ]);
}

export const frictionTopic: Topic = {
  id: 'friction',
  title: viewTexts.friction,
  series: [
    'driver.idealTorque',
    'driver.frictionFactor',
    'driver.frictionEstimate',
    'driver.efficiency',
    'driver.frictionPower',
    'joint.*.idealForce',
    'joint.*.frictionPower',
    'load.*.frictionFactor',
    ...EFFORT_FRICTION_SERIES,
  ],
  blocks(analysis) {
    const views = frictionViews(analysis);
    if (views.length === 0) return [];
    return [
      ...frictionFacts(analysis),
      ...viewCharts(analysis, views),
      ...holdingTables(analysis),
      ...viewTables(analysis, 'friction', viewTexts.friction, views),
    ];
  },
};
