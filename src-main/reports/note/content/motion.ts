import { distance } from '../../../../shared/basics/geometry.ts';
import { joined, verbatim } from '../../../../shared/basics/i18n/text.ts';
import { inputTexts } from '../../../../shared/basics/i18n/texts/content.ts';
import { polygonTexts } from '../../../../shared/basics/i18n/texts/graphical.ts';
import { own } from '../../../../shared/basics/names.ts';
import type { Figure } from '../../../../shared/presentation/content/blocks.ts';
import { ACTUATOR_SERIES } from '../../../../shared/presentation/content/drivers/views.ts';
import { MOTION_KINDS } from '../../../../shared/presentation/content/graphical/blocks.ts';
import { instantOf, type Instant } from '../../../../shared/presentation/content/graphical/instant.ts';
import { motionPolygon, type MotionPolygon } from '../../../../shared/presentation/content/graphical/motion-polygon.ts';
import { motionPolygonFigure } from '../../../../shared/presentation/content/graphical/motion-polygon-figure.ts';
import { heavyInstant, type Positions } from '../../../../shared/presentation/content/graphical/positions.ts';
import { itemTables } from '../../../../shared/presentation/content/linkage/columns.ts';
import { tooLargeFacts } from '../../../../shared/presentation/content/sheets/sheet.ts';
import type { Analysis } from '../../../../shared/results/analysis.ts';
import { positionSteps } from '../../../texts/note-polygons.ts';
import { motionSteps as texts } from '../../../texts/note.ts';
import { motionSheet } from '../../sheets/content/motion.ts';
import { cite } from './citations.ts';
import { known, math, pointName, snapped, values, working, type Known } from './formula.ts';
import {
  headed,
  heading,
  introduced,
  paragraph,
  steps,
  withStacks,
  type Chapter,
  type NoteItem,
  type CalculationStep,
  type NoteSetting,
} from './items.ts';
import { paperOf, type Paper } from './paper.ts';
import { polygonReading } from './polygon-reading.ts';
import { polygonSteps } from './polygon-steps.ts';
import { positionName } from './position-name.ts';
import { timedMotionItems } from './timed-motion.ts';

/** The output's travel between its extremes, and the ratio of the two strokes' times. */
function extremeSteps({ summary, linkage }: Analysis): CalculationStep[] {
  const of = (name: string): number => own(summary, `output.${name}`) ?? NaN;
  const travel = [known('s_{max}', of('stroke'), 'length'), known('ψ', of('swing'), 'angle')].filter(
    ({ value }) => value > 0,
  );
  const { start = 0, speed = 1 } = linkage?.driver ?? {};
  const angleAt = (name: string, extreme: string): Known =>
    known(name, start + Math.sign(speed) * of(extreme), 'angle');
  const [first, second] = [angleAt('φ′', 'firstExtreme'), angleAt('φ″', 'secondExtreme')];
  const [from, to] = speed > 0 ? [first, second] : [second, first];
  const turn = known('360°', 360, 'angle');
  const slower = known('θ', (to.value - from.value + 360) % 360, 'angle');
  const ratio = known('K', of('timeRatio'));
  // An output that dwells, or repeats within a turn, has other strokes than these two.
  const twoStrokes = Math.abs(slower.value / (360 - slower.value) - ratio.value) < 1e-6 * ratio.value;
  return [
    ...steps(texts.extremes, [values(...[first, second, ...travel].filter(({ value }) => Number.isFinite(value)))]),
    ...steps(texts.timeRatio, [
      twoStrokes && working(slower, to.value > from.value ? math`${to} - ${from}` : math`${to} - ${from} + ${turn}`),
      twoStrokes && working(ratio, math`${slower} / (${turn} - ${slower})`),
    ]),
  ];
}

/** The position of the forces, or else the first numbered one that has rates. */
function workedInstant({ analysis, force, numbered }: Positions): Instant | undefined {
  return [force, ...numbered]
    .map((sample) => instantOf(analysis, sample))
    .find((instant) => instant && motionPolygon(instant, 'acceleration'));
}

/** The choice of the length scale, and the lengths on the drawing that follow from it. */
function scaleSteps(instant: Instant, paper: Paper): CalculationStep[] {
  const lengths = instant.order.slice(1).flatMap((link) => {
    const [base, ...others] = instant.linkage.links[link].points;
    return others
      .map(({ name, at }) => ({
        name: base.name + name,
        marked: pointName(base.name) + pointName(name),
        value: distance(at, base.at),
      }))
      .filter(({ value }) => value > 0)
      .map(({ name, marked, value }) => ({
        length: known(`l_{${name}}`, value, 'length'),
        segment: paper.segment(marked, value),
      }));
  });
  const [first, ...others] = lengths;
  const figure = cite(paper.figure);
  if (!first) return [paragraph(positionSteps.plan({ figure }))];
  const { length, segment } = first;
  return [
    ...steps(positionSteps.scale({ figure, length: length.symbol, segment: segment.symbol }), [
      values(segment),
      paper.chosen(length, segment),
    ]),
    ...steps(
      positionSteps.lengths,
      others.map((other) => paper.laidOff(other.length, other.segment)),
    ),
  ];
}

/** The distance along a moving guide to each block changes with the position, and is measured on the drawing. */
function guideSteps(instant: Instant, { relations }: MotionPolygon, paper: Paper): CalculationStep[] {
  return relations
    .filter(({ point, slider }) => point.role === 'guide' && !slider)
    .flatMap(({ point, base, link }) => {
      const length = known(
        `l_{${base.name}${point.name}}`,
        snapped(distance(point.place, base.place), instant.linkage.size),
        'length',
      );
      const segment = paper.segment(pointName(base.name) + pointName(point.name), length.value);
      const names = { point: pointName(point.name), link: instant.numberOf(link) };
      return steps(positionSteps.guidePoint(names), [values(segment, paper.scale), paper.read(length, segment)]);
    });
}

function analyticalItems(instant: Instant, polygons: readonly MotionPolygon[]): NoteItem[] {
  const angle = Math.round(100 * instant.value('driver.angle')) / 100;
  const { size } = instant.linkage;
  return [
    ...itemTables('note.places', texts.places({ angle }), polygons[0].images, [
      { key: 'point', label: inputTexts.point, text: ({ name }) => name },
      { key: 'x', label: verbatim('x'), quantity: 'length', value: ({ place }) => snapped(place[0], size) },
      { key: 'y', label: verbatim('y'), quantity: 'length', value: ({ place }) => snapped(place[1], size) },
    ]),
    ...polygons.flatMap((polygon) => [
      heading(polygonTexts[polygon.kind]),
      ...polygonSteps(instant, polygon),
      motionPolygonFigure(polygon, `${polygon.kind}-polygon`, polygonTexts[polygon.kind]),
    ]),
  ];
}

/** The polygons are those of the Motion sheet, or of the Forces sheet for a position that has no number. */
function workedItems(positions: Positions, instant: Instant, plan: Figure, { scales }: NoteSetting): NoteItem[] {
  const { cycle, numbered } = positions;
  const polygons = MOTION_KINDS.flatMap((kind) => motionPolygon(instant, kind) ?? []);
  const number = cycle.indexOf(instant.sample) % numbered.length;
  const readings = polygons.map((polygon) => {
    const { kind } = polygon;
    const paper = paperOf(
      motionPolygonFigure(polygon, number < 0 ? `${kind}-polygon` : `${kind}.${number}`, polygonTexts[kind]),
      scales,
    );
    return paper ? [heading(polygonTexts[kind]), ...polygonReading(instant, polygon, paper), paper.figure] : [];
  });
  const isRead = readings.every((items) => items.length > 0);
  const repeats = isRead && number >= 0 && numbered[number] !== instant.sample;
  const opening = [
    texts.worked({ position: positionName(positions, instant.sample) }),
    ...(repeats ? [positionSteps.repeated({ position: positionName(positions, numbered[number]) })] : []),
  ];
  const drawing = paperOf(number < 0 ? { ...plan, id: 'scheme' } : plan, scales);
  const guides = drawing ? guideSteps(instant, polygons[0], drawing) : [];
  return [
    paragraph(joined(opening, ' ')),
    ...(isRead ? [...guides, ...readings.flat()] : analyticalItems(instant, polygons)),
  ];
}

export const motionChapter: Chapter = {
  id: 'motion',
  title: texts.title,
  // A link's ω is quoted as it is substituted, although a shaft's speed may be in revolutions.
  units: { speed: 'rad/s' },
  series: [...motionSheet.series, ...ACTUATOR_SERIES],
  items(analysis, positions, setting) {
    if (positions && !analysis.linkage?.driver) return timedMotionItems(analysis, positions);
    const sheet = motionSheet.blocks(analysis, positions);
    const [plan] = sheet;
    if (!positions || plan?.type !== 'figure') return [];
    const [tooLarge, paper] = [tooLargeFacts(analysis), paperOf(plan, setting.scales)];
    // Without a Forces sheet, only the numbered positions have polygons on paper.
    const isDrawn = !setting.scales || setting.scales.figure('velocity-polygon') !== undefined;
    const instant =
      tooLarge.length === 0 &&
      workedInstant(isDrawn ? positions : { ...positions, force: heavyInstant(positions)?.sample ?? positions.force });
    return [
      heading(texts.positions),
      paragraph(texts.numbered({ count: positions.numbered.length })),
      ...(paper && instant ? scaleSteps(instant, paper) : [paragraph(positionSteps.plan({ figure: cite(plan) }))]),
      paper?.figure ?? plan,
      ...extremeSteps(analysis),
      ...(instant ? workedItems(positions, instant, plan, setting) : tooLarge),
      ...headed(texts.overCycle, [
        ...introduced(
          positionSteps.tables,
          sheet.filter(({ type }) => type === 'table'),
        ),
        ...introduced(positionSteps.charts, withStacks(sheet.filter(({ type }) => type === 'chart'))),
      ]),
    ];
  },
};
