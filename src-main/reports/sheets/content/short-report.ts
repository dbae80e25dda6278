import { distance } from '../../../../shared/basics/geometry.ts';
import { keyChartTexts } from '../../../../shared/basics/i18n/texts/charts.ts';
import { inputTexts, summaryTexts, viewTexts } from '../../../../shared/basics/i18n/texts/content.ts';
import { shortReportTexts as texts } from '../../../../shared/basics/i18n/texts/short-report.ts';
import { capitalised, type Text } from '../../../../shared/basics/i18n/text.ts';
import { SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Block, Chart, Fact, Facts, Table } from '../../../../shared/presentation/content/blocks.ts';
import { fieldCharts, liftField, pressureAngleCharts } from '../../../../shared/presentation/content/cam/charts.ts';
import { camSizeFacts } from '../../../../shared/presentation/content/cam/facts.ts';
import { turningCam } from '../../../../shared/presentation/content/cam/figures.ts';
import { segmentTables } from '../../../../shared/presentation/content/cam/tables.ts';
import { driverMotionViews, effortViews } from '../../../../shared/presentation/content/drivers/views.ts';
import { energyCharts } from '../../../../shared/presentation/content/free/topic.ts';
import { gearSchemeFigure, stageFigure } from '../../../../shared/presentation/content/gear/figures.ts';
import { gearBlocks } from '../../../../shared/presentation/content/gear/topic.ts';
import { heavyInstant, type Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import {
  cycleOf,
  numberTables,
  schemeFigure,
} from '../../../../shared/presentation/content/graphical/scheme-figures.ts';
import { angleFacts } from '../../../../shared/presentation/content/linkage/angles.ts';
import { viewCharts, type SeriesView } from '../../../../shared/presentation/content/linkage/charts.ts';
import { factBlocks, summaryFacts } from '../../../../shared/presentation/content/linkage/facts.ts';
import { driverInputs, parameterFacts } from '../../../../shared/presentation/content/linkage/inputs.ts';
import { outputSeries, reactionViews } from '../../../../shared/presentation/content/linkage/key-charts.ts';
import { linkMotionViews } from '../../../../shared/presentation/content/linkage/motion.ts';
import { linkLabel } from '../../../../shared/presentation/content/linkage/structure.ts';
import { headlineFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { headingFor } from '../../../../shared/presentation/content/part.ts';
import { isNumeric } from '../../../../shared/presentation/content/present.ts';
import { sideBySide, stacked } from '../../../../shared/presentation/content/sheets/compose.ts';
import type { SheetContent } from '../../../../shared/presentation/content/sheets/sheet.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import type { Linkage } from '../../../../shared/project/model/linkage.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import type { CamAnalysis } from '../../../../shared/results/cams.ts';
import type { GearAnalysis } from '../../../../shared/results/gears.ts';
import { peak } from '../../../../shared/results/statistics.ts';

/** A longer list of dimensions is left to the workbook. */
const MAX_DIMENSIONS = 16;
const MAX_ANGLES = 2;

/** The distances that fix each link's points: from its first point, and from its second. */
function dimensionFacts({ links }: Linkage): Fact[] {
  const facts = links.flatMap(({ label, points }) =>
    points.flatMap((to, i) =>
      points.slice(0, Math.min(i, 2)).map((from): Fact => ({
        label: capitalised(label),
        symbol: `l_{${from.name}${to.name}}`,
        value: distance(from.at, to.at),
        quantity: 'length',
      })),
    ),
  );
  return facts.length > MAX_DIMENSIONS ? [] : facts;
}

const factsIn = (blocks: readonly Block[]): Fact[] =>
  blocks.flatMap((block) => (block.type === 'facts' ? block.facts : []));

/** The parameters, the dimensions if no parameter is a length, and the crank's speed or the duration, and gravity. */
function inputFacts(analysis: Analysis, linkage: Linkage): Facts[] {
  const parameters = factsIn(parameterFacts(analysis));
  const dimensions = parameters.some(({ quantity }) => quantity === 'length') ? [] : dimensionFacts(linkage);
  const isNew = (fact: Fact): boolean =>
    !parameters.some(({ value, quantity }) => value === fact.value && quantity === fact.quantity);
  const conditions = factsIn(driverInputs(linkage, analysis.project).slice(0, 1))
    .filter(isNew)
    .map((fact) => (fact.label === inputTexts.link ? { ...fact, label: inputTexts.driver } : fact));
  return factBlocks('inputs', inputTexts.inputs, [...dimensions, ...parameters, ...conditions]);
}

/** A linkage without masses or loads has no forces to tell of. */
function resultFacts(analysis: Analysis): Facts[] {
  const headlines = factsIn(headlineFacts(analysis));
  const isForce = ({ quantity }: Fact): boolean =>
    quantity === 'force' || quantity === 'torque' || quantity === 'power';
  const hasForces = headlines.some((fact) => isForce(fact) && fact.value !== 0);
  const isSized = analysis.project.drive && analysis.drive?.need;
  return factBlocks('results', summaryTexts.headline, [
    ...headlines.filter((fact) => hasForces || !isForce(fact)),
    ...summaryFacts(analysis, 'output.timeRatio', summaryTexts.timeRatio, 'number', 'K'),
    ...factsIn(angleFacts(analysis))
      .filter(({ verdict }) => !hasForces || verdict === 'warning')
      .slice(-MAX_ANGLES),
    ...(isSized
      ? summaryFacts(analysis, 'drive.flywheelInertia', texts.flywheel, 'inertia', SYMBOLS.flywheelInertia)
      : []),
  ]);
}

const withoutZeros = (table: Table): Table => ({
  ...table,
  columns: table.columns.filter((column) => !isNumeric(column) || peak(column.values) > 0),
});

/** The first few of these charts that are not zero throughout, on one axis. */
function stackOf(id: string, title: Text, charts: readonly Chart[], count = 2): Chart[] {
  const shown = charts.filter(({ curves, y: { noise = 0 } }) => curves.some(({ y }) => peak(y.values) > noise));
  return stacked(id, title, shown.slice(0, count));
}

/** The output's position, velocity and acceleration, or else those of `drivers`. */
function motionStack(analysis: Analysis): Chart[] {
  const { linkage, structure } = analysis;
  const names = linkage?.driver || linkage?.output !== undefined ? outputSeries(analysis) : [];
  const title = keyChartTexts.output({ link: linkLabel(analysis, structure.output?.link ?? '') });
  if (names.length > 0)
    return stackOf('output', title, viewCharts(analysis, [{ id: 'output', title, names }]), linkage?.driver ? 3 : 2);
  const views = linkage?.driver
    ? linkMotionViews(analysis).filter(({ id }) => id !== 'rotation')
    : driverMotionViews(analysis);
  return stackOf('motion', texts.motion, viewCharts(analysis, views));
}

/** What the drive must supply and the largest reaction. A free motion shows its energies if it has no actuator. */
function forceStack(analysis: Analysis): Chart[] {
  const torque: SeriesView = { id: 'torque', title: viewTexts.torque, names: ['driver.torque'] };
  const forces = viewCharts(analysis, [torque, ...effortViews(analysis).slice(0, 1), ...reactionViews(analysis)]);
  const title = analysis.free ? texts.forcesAndEnergy : texts.forces;
  // In a stack only the axis names a chart, and "Force" would not say which.
  const named = forces.map((chart) => ({
    ...chart,
    y: { ...chart.y, label: chart.id === 'largest-reaction' ? texts.reaction : chart.title },
  }));
  return stackOf('forces', title, [...named, ...energyCharts(analysis)]);
}

function ofLinkage(analysis: Analysis, linkage: Linkage, positions?: Positions, isCramped = false): Block[] {
  const [cycle, instant] = [cycleOf(analysis), positions && heavyInstant(positions)];
  if (!cycle) return [];
  const hasMasses = linkage.links.some(({ mass, inertia }) => mass > 0 || inertia > 0);
  const forces = forceStack(analysis);
  // Where the charts need a second page, the drawing has the width of the first.
  const hasTwoPages = forces.length > 0 || isCramped;
  const scheme = instant ? [{ ...schemeFigure(instant, cycle), size: hasTwoPages ? 1.5 : 1.2 }] : [];
  const links = instant && hasMasses ? numberTables(instant).map(withoutZeros) : [];
  const [inputs, results] = [inputFacts(analysis, linkage), resultFacts(analysis)].map((blocks) =>
    blocks.map((block) => ({ ...block, narrow: true })),
  );
  return [
    ...(hasTwoPages
      ? [...scheme, ...sideBySide('tables', [inputs, [...results, ...links]])]
      : sideBySide('overview', [scheme, [...inputs, ...results, ...links]])),
    ...motionStack(analysis),
    ...forces,
  ];
}

/** Several cams show only their lift and their pressure angle. */
function ofCam(cam: CamAnalysis, isAlone: boolean): Block[] {
  const smooth = { ...cam, curves: cam.fine };
  const rates = isAlone ? (['dlift', 'ddlift'] as const) : [];
  const charts = [...fieldCharts(smooth, [liftField(cam), ...rates]), ...pressureAngleCharts(smooth)];
  const { id, title } = headingFor('cam', cam.cam)('motion', texts.motion);
  return [
    { ...turningCam(cam)(0), size: isAlone ? 2 : 0.8 },
    ...segmentTables(cam),
    camSizeFacts(cam),
    ...stacked(id, title, charts),
  ];
}

const ofGear = (gear: GearAnalysis, all: readonly GearAnalysis[]): Block[] => [
  gear.type === 'train' ? gearSchemeFigure(gear, all) : stageFigure(gear),
  ...gearBlocks(gear, all)
    .filter(({ type }) => type === 'facts')
    .slice(0, 1),
];

/** The linkage on a page or two: its drawing, inputs, key results and main charts. Without one, the cams and the gears. */
export const shortReport: SheetContent = {
  series: [
    ...POSE_SERIES,
    'joint.*.slide',
    'joint.*.slideVelocity',
    'joint.*.slideAcceleration',
    'joint.*.transmissionAngle',
  ],
  blocks(analysis, positions, isCramped) {
    const { linkage, cams, gears } = analysis;
    if (linkage) return ofLinkage(analysis, linkage, positions, isCramped);
    return [...cams.flatMap((cam) => ofCam(cam, cams.length === 1)), ...gears.flatMap((gear) => ofGear(gear, gears))];
  },
};
