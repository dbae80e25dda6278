import { distance, norm } from '../../../../shared/basics/geometry.ts';
import { capitalised, joined, verbatim, type Text } from '../../../../shared/basics/i18n/text.ts';
import { viewTexts } from '../../../../shared/basics/i18n/texts/content.ts';
import { dynamicsTexts } from '../../../../shared/basics/i18n/texts/drive.ts';
import { forceTexts, schemeTexts } from '../../../../shared/basics/i18n/texts/graphical.ts';
import { contactTexts } from '../../../../shared/basics/i18n/texts/joint-results.ts';
import { subscripted, SYMBOLS } from '../../../../shared/basics/i18n/texts/symbols.ts';
import { timedResultTexts } from '../../../../shared/basics/i18n/texts/timed-content.ts';
import type { Quantity } from '../../../../shared/basics/units/quantities.ts';
import type { Block, Table } from '../../../../shared/presentation/content/blocks.ts';
import { EFFORT_FRICTION_SERIES, holdingTables } from '../../../../shared/presentation/content/drivers/friction.ts';
import {
  appliedActions,
  withoutRounding,
  type Action,
} from '../../../../shared/presentation/content/graphical/actions.ts';
import {
  forcePolygonFigures,
  freeBodyFigure,
  nameOfBody,
} from '../../../../shared/presentation/content/graphical/force-figures.ts';
import {
  balancingFacts,
  bodyTables,
  leverTables,
  powerBalanceTables,
} from '../../../../shared/presentation/content/graphical/force-tables.ts';
import { freeBodies, type FreeBody } from '../../../../shared/presentation/content/graphical/free-body.ts';
import { instantOf, type Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { leverOf, type Lever, type LeverTerm } from '../../../../shared/presentation/content/graphical/lever.ts';
import { leverFigure } from '../../../../shared/presentation/content/graphical/lever-figure.ts';
import { motionPolygon } from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import {
  cycleRows,
  type CycleRow,
  type Positions,
} from '../../../../shared/presentation/content/graphical/positions.ts';
import { viewCharts } from '../../../../shared/presentation/content/linkage/charts.ts';
import { fieldsOf, idsOf, itemTables, type Field } from '../../../../shared/presentation/content/linkage/columns.ts';
import { contactFacts } from '../../../../shared/presentation/content/linkage/contact-facts.ts';
import { contactCharts, contactsTopic } from '../../../../shared/presentation/content/linkage/contacts.ts';
import { forceViews, hasFriction } from '../../../../shared/presentation/content/linkage/forces.ts';
import { frictionFacts } from '../../../../shared/presentation/content/linkage/friction.ts';
import { cycleTorqueFacts, peakReactionFacts } from '../../../../shared/presentation/content/linkage/summary.ts';
import { daggeredText, withFootnote } from '../../../../shared/presentation/content/stiffness.ts';
import { valueAt } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import { isRotary, quantitiesOf } from '../../../../shared/project/model/coordinate.ts';
import { travelSpeed } from '../../../../shared/project/model/linkage.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { jointSymbol } from '../../../../shared/results/symbols.ts';
import { frictionSteps, groupSteps } from '../../../texts/note-forces.ts';
import { freeSteps, timedSteps } from '../../../texts/note-timed.ts';
import { forceSteps as texts } from '../../../texts/note.ts';
import { forcesSheet } from '../../sheets/content/forces.ts';
import { bodyReading } from './body-reading.ts';
import { BodyWriter } from './body-steps.ts';
import { cite } from './citations.ts';
import { CONTACT_SERIES, contactSteps } from './contact-steps.ts';
import {
  asIndex,
  known,
  math,
  snapped,
  sum,
  values,
  working,
  type Equation,
  type Known,
  type NoteFormula,
} from './formula.ts';
import { factorSteps, frictionIncluded } from './friction-steps.ts';
import {
  headed,
  heading,
  paragraph,
  steps,
  type Chapter,
  type NoteItem,
  type CalculationStep,
  type NoteSetting,
} from './items.ts';
import { leverReading } from './lever-reading.ts';
import { positionName } from './position-name.ts';

/** The series that are needed at the positions, in addition to `FORCE_SERIES`. */
export const POSITION_SERIES = [
  ...fieldsOf('load', ['*'], ['idealTorque', 'frictionFactor']),
  ...['idealTorque', 'frictionFactor', 'frictionEstimate'].map((field) => `driver.${field}`),
  ...CONTACT_SERIES,
];

/** G = m·g, Φ = m·a and M_Φ = −J·ε; a load is as the project gives it at this position. */
function actionEquations(
  instant: Instant,
  { kind, link, at, force, couple, label, coupleLabel }: Action,
): (Equation | false)[] {
  const [{ mass, inertia, centre, points }, number] = [instant.linkage.links[link], instant.numberOf(link)];
  const [size, moment, m] = [
    known(label, norm(force), 'force'),
    known(coupleLabel, couple, 'torque'),
    known(`m_{${number}}`, mass, 'mass'),
  ];
  if (kind === 'load') return [values(...[size, moment].filter(({ value }) => value !== 0))];
  if (kind === 'weight') return [working(size, math`${m} * ${known('g', norm(instant.linkage.gravity), 'gravity')}`)];
  // A centre of mass at a named point has that point's acceleration.
  const named = points.find((point) => snapped(distance(point.at, centre), instant.linkage.size) === 0);
  const acceleration = known(
    `a_{${named?.name ?? `S${number}`}}`,
    norm(instant.acceleration(link, at)),
    'acceleration',
  );
  const [j, epsilon] = [
    known(`J_{S${number}}`, inertia, 'inertia'),
    known(subscripted(SYMBOLS.angularAcceleration, number), instant.ofLink(link, 'epsilon'), 'angularAcceleration'),
  ];
  return [
    size.value > 0 && working(size, math`${m} * ${acceleration}`),
    couple !== 0 && working(moment, math`-${j} * ${epsilon}`),
  ];
}

function appliedSteps(instant: Instant): CalculationStep[] {
  const actions = withoutRounding(appliedActions(instant), instant.linkage.size);
  return (['load', 'weight', 'inertia'] as const).flatMap((kind) =>
    steps(
      texts.applied[kind],
      actions.filter((action) => action.kind === kind).flatMap((action) => actionEquations(instant, action)),
    ),
  );
}

/** The efforts that no single equation gives, which the groups' steps take as known. */
function effortSteps(instant: Instant, bodies: readonly FreeBody[]): CalculationStep[] {
  const worked = bodies.map((body) => new BodyWriter(instant, body).soleActuator()?.driver);
  const efforts = instant.linkage.drivers
    .filter((driver) => !worked.includes(driver))
    .map(({ id, label, actuator }) =>
      known(
        subscripted(isRotary(actuator) ? 'M' : 'F', label),
        instant.value(`driver.${id}.effort`),
        quantitiesOf(actuator).effort,
      ),
    );
  return steps(timedSteps.efforts, [values(...efforts)]);
}

function bodyItems(instant: Instant, body: FreeBody): NoteItem[] {
  const [writer, figure] = [new BodyWriter(instant, body), freeBodyFigure(instant, body)];
  return [
    paragraph(texts.freeBody({ figure: cite(figure) })),
    figure,
    ...(body.group === undefined
      ? writer.driverSteps()
      : (writer.actuatedSteps() ?? writer.contactSteps() ?? writer.groupSteps())),
    ...forcePolygonFigures(instant, body),
    ...bodyTables(instant, body),
  ];
}

/** F·v, with v along the force, or M·ω. */
export function powerOf(instant: Instant, { of, label, effort, rate, action }: LeverTerm): NoteFormula {
  const speed = Math.abs(travelSpeed(instant.linkage));
  if (of === 'couple') {
    return math`${known(label, effort, 'torque')} * ${known(`ω_{${instant.numberOf(action.link)}}`, snapped(rate, speed), 'angularVelocity')}`;
  }
  return math`${known(label, effort, 'force')} * ${known(subscripted('v', asIndex(label)), snapped(rate, speed * instant.linkage.size), 'velocity')}`;
}

/** ΣP and its working. */
function powerSum({ terms, friction, power }: Lever, instant: Instant): { total: Known; equation: Equation } {
  const [{ size }, speed] = [instant.linkage, travelSpeed(instant.linkage)];
  const scale = Math.max(...terms.map(({ of, effort }) => Math.abs(effort * speed) * (of === 'force' ? size : 1)));
  const losses = friction.map((loss) =>
    known(subscripted('P', joined([SYMBOLS.friction, loss.label], ' ')), loss.power, 'power'),
  );
  const total = known('ΣP', snapped(power, scale), 'power');
  return { total, equation: working(total, sum([...terms.map((term) => powerOf(instant, term)), ...losses])) };
}

function powerBalanceItems(instant: Instant): NoteItem[] {
  const tables = powerBalanceTables(instant);
  return tables.length > 0
    ? [...steps(timedSteps.powerBalance, [powerSum(leverOf(instant), instant).equation]), ...tables]
    : [];
}

function leverSteps(lever: Lever, instant: Instant): CalculationStep[] {
  const [{ speed, torque }, { total, equation }] = [lever, powerSum(lever, instant)];
  return steps(texts.lever, [
    equation,
    working(
      known(SYMBOLS.balancingTorque, total.value && torque, 'torque'),
      math`-${total} / ${known('ω_{1}', speed, 'angularVelocity')}`,
    ),
  ]);
}

function leverItems(instant: Instant, driver: FreeBody): NoteItem[] {
  const [lever, velocities] = [leverOf(instant), motionPolygon(instant, 'velocity')];
  if (!velocities) return [];
  return [
    ...leverSteps(lever, instant),
    leverFigure(instant, velocities, lever),
    ...leverTables(lever),
    ...balancingFacts(instant, driver, lever),
  ];
}

/** The numbered positions, through every turn of the cycle. A reaction has its group's name for it, and the charts'. */
function positionTables(positions: Positions, bodies: readonly FreeBody[]): Table[] {
  const { linkage, series, structure } = positions.analysis;
  if (!linkage?.driver) return [];
  const field = (name: string, label: Text, quantity: Quantity): Field<CycleRow> => ({
    key: name,
    label,
    quantity,
    value: ({ sample }) => valueAt(series, name, sample),
  });
  const { indeterminate = [] } = structure;
  const reactions = bodies.flatMap(({ held, inner }) => [...held, ...inner]);
  return itemTables('note.forces', withFootnote(texts.atPositions, indeterminate.length > 0), cycleRows(positions), [
    { key: 'position', label: schemeTexts.number, text: ({ number }) => number ?? dynamicsTexts.worked },
    field('driver.angle', verbatim('φ_{1}'), 'angle'),
    field('driver.torque', SYMBOLS.balancingTorque, 'torque'),
    ...linkage.joints.map((joint) => {
      const [usual, own] = [jointSymbol(linkage, joint), reactions.find(({ id }) => id === joint.id)?.label];
      const name = own && own.en !== usual.en ? joined([own, usual], ' = ') : usual;
      return field(`joint.${joint.id}.force`, indeterminate.includes(joint.id) ? daggeredText(name) : name, 'force');
    }),
  ]);
}

function workedItems(analysis: Analysis, instant: Instant, bodies: FreeBody[], { scales }: NoteSetting): NoteItem[] {
  const driver = bodies[bodies.length - 1];
  const friction = (): NoteItem[] => [
    ...(scales ? [] : frictionIncluded(instant)),
    ...(instant.linkage.driver ? factorSteps(instant) : []),
    ...frictionFacts(analysis),
    ...holdingTables(analysis),
  ];
  return [
    ...appliedSteps(instant),
    ...effortSteps(instant, bodies),
    ...bodies.flatMap((body) => [
      heading(capitalised(nameOfBody(instant, body))),
      ...(bodyReading(instant, body, scales) ?? bodyItems(instant, body)),
    ]),
    ...headed(contactTexts.title, contactSteps(instant)),
    ...(instant.linkage.driver
      ? headed(forceTexts.lever, leverReading(instant, bodies, scales) ?? leverItems(instant, driver))
      : headed(timedResultTexts.powerBalance, powerBalanceItems(instant))),
    ...headed(viewTexts.friction, hasFriction(analysis) ? friction() : []),
  ];
}

/** The method, and the mechanism at the position or else the reason why it is not worked. */
function openingItems(analysis: Analysis, positions: Positions, first: Block, { scales }: NoteSetting): NoteItem[] {
  if (analysis.free) return [paragraph(freeSteps.forceMethod), ...frictionFacts(analysis)];
  if (!analysis.linkage?.driver) return [heading(texts.loads), paragraph(timedSteps.forceMethod), first];
  const position = positionName(positions, positions.force);
  return [
    heading(texts.loads),
    paragraph(scales ? joined([groupSteps.method, groupSteps.tooShort], ' ') : texts.method),
    ...(scales && hasFriction(analysis) ? [paragraph(frictionSteps.method)] : []),
    ...(first.type === 'figure' ? [paragraph(groupSteps.position({ position, figure: cite(first) }))] : []),
    first,
  ];
}

export const forcesChapter: Chapter = {
  id: 'forces',
  title: texts.title,
  series: [...forcesSheet.series, ...EFFORT_FRICTION_SERIES],
  projectSeries: contactsTopic.projectSeries,
  items(analysis, positions, setting) {
    // The sheet starts with the mechanism at the position or, where it has no polygons, with the reason.
    const [first] = forcesSheet.blocks(analysis, positions);
    if (!positions || !first) return [];
    const instant = first.type === 'figure' && instantOf(positions.analysis, positions.force);
    const charts = viewCharts(
      analysis,
      forceViews(analysis).filter(({ id }) => id !== 'reaction-components' && id !== 'power'),
    );
    const isTimed = !analysis.linkage?.driver;
    const [effort] = isTimed ? fieldsOf('driver', idsOf(analysis, 'driver'), ['effort']) : ['driver.torque'];
    if (!analysis.series[effort].some(Number.isFinite)) return [first];
    const bodies = instant ? freeBodies(instant) : [];
    return [
      ...openingItems(analysis, positions, first, setting),
      ...(instant ? workedItems(analysis, instant, bodies, setting) : []),
      ...headed(isTimed ? timedSteps.overDuration : texts.overCycle, [
        ...cycleTorqueFacts(analysis),
        ...positionTables(positions, bodies),
        ...peakReactionFacts(analysis),
        ...contactFacts(analysis),
        ...charts,
        ...contactCharts(analysis),
      ]),
    ];
  },
};
