import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { joined, type Text } from '../../../../shared/basics/i18n/text.ts';
import { CAM_SYMBOLS, camTexts } from '../../../../shared/basics/i18n/texts/cams.ts';
import { dynamicsTexts } from '../../../../shared/basics/i18n/texts/drive.ts';
import { subscripted } from '../../../../shared/basics/i18n/texts/symbols.ts';
import type { Chart, Table } from '../../../../shared/presentation/content/blocks.ts';
import { liftField, springCharts } from '../../../../shared/presentation/content/cam/charts.ts';
import { camColumns } from '../../../../shared/presentation/content/cam/columns.ts';
import { camForceFacts, camSizeFacts } from '../../../../shared/presentation/content/cam/facts.ts';
import { inversionFigure, sizeDiagramFigure } from '../../../../shared/presentation/content/cam/figures.ts';
import { motionStack } from '../../../../shared/presentation/content/cam/graphs.ts';
import { lawTables, segmentTables } from '../../../../shared/presentation/content/cam/tables.ts';
import { camInLinkageFacts } from '../../../../shared/presentation/content/linkage/contact-facts.ts';
import { headingFor } from '../../../../shared/presentation/content/part.ts';
import { stateAt } from '../../../../shared/presentation/drawing/cam/follower.ts';
import { numberedAngles } from '../../../../shared/presentation/drawing/cam/inversion.ts';
import {
  isKnifeEdge,
  ROLLER_SHARES,
  strokeOf,
  type RockerCam,
  type RollerCam,
  type FollowerMotion,
} from '../../../../shared/project/model/cam.ts';
import { spansOf } from '../../../../shared/project/model/cam/spans.ts';
import type { CamAnalysis, CamState, CamTrack, RollerSize } from '../../../../shared/results/cams.ts';
import { camSteps as texts } from '../../../texts/note-parts.ts';
import type { SheetScales } from '../../sheets/scales.ts';
import { lawSteps } from './cam-laws.ts';
import { cite } from './citations.ts';
import { constant, HALF_TURN, known, math, scaleFactor, snapped, values, working, type Known } from './formula.ts';
import { heading, introduced, paragraph, steps, type Chapter, type NoteItem, type CalculationStep } from './items.ts';
import { paperOf } from './paper.ts';
import { unlessOnSheet } from './summaries.ts';

const length = (name: Known['symbol'], value: number): Known => known(name, value, 'length');

/** The cam angle, and the lift with its two derivatives there. */
function motionAt({ cam }: CamAnalysis, { angle, lift, velocity, acceleration }: FollowerMotion): Known[] {
  const tidy = (value: number): number => snapped(value, strokeOf(cam));
  return [
    known('φ', angle, 'angle'),
    length('s', tidy(lift)),
    known('s′', tidy(velocity), 'lengthPerRadian'),
    known('s″', tidy(acceleration), 'lengthPerRadian2'),
  ];
}

function slidingSteps(analysis: CamAnalysis, cam: RollerCam, size: RollerSize): CalculationStep[] {
  const [angle, s, slope] = motionAt(analysis, analysis.critical);
  const [prime, offset, steepest] = [
    length('R_{0}', size.primeRadius),
    length('e', size.offset),
    known('ϑ_{max}', size.maxPressureAngle, 'angle'),
  ];
  const across = math`abs(${slope} - ${offset})`;
  const limit = known('[ϑ]', cam.maxPressureAngle ?? NaN, 'angle');
  const bound = cam.primeRadius === undefined && Math.abs(limit.value - steepest.value) < 1e-6;
  return [
    ...steps(texts.steepest, [values(angle, s, slope)]),
    ...steps(texts.leastRadius, [
      bound && working(prime, math`sqrt((${across} / tan(${limit}) - ${s})^2 + ${offset}^2)`),
    ]),
    ...steps(texts.pressureAngle, [working(steepest, math`atan(${across} / (${s} + sqrt(${prime}^2 - ${offset}^2)))`)]),
  ];
}

function rockerSteps(analysis: CamAnalysis, cam: RockerCam, size: RollerSize): CalculationStep[] {
  const [angle, s, slope] = motionAt(analysis, analysis.critical);
  const [arm, distance, start] = [
    length('l', cam.armLength),
    length('a', size.centreDistance),
    known('ψ_{0}', size.startAngle, 'angle'),
  ];
  const swing = known('ψ', start.value + s.value / cam.armLength / DEGREE, 'angle');
  const sideways = math`${arm} - ${distance} * cos(${swing})`;
  const across = cam.direction > 0 ? math`${sideways} + ${slope}` : math`${sideways} - ${slope}`;
  return [
    ...steps(texts.rockerRadius, [
      working(
        length('R_{0}', size.primeRadius),
        math`sqrt(${distance}^2 + ${arm}^2 - 2 * ${distance} * ${arm} * cos(${start}))`,
      ),
    ]),
    ...steps(texts.steepest, [
      values(angle, s, slope),
      working(swing, math`${start} + ${s} * ${HALF_TURN} / (pi * ${arm})`),
    ]),
    ...steps(texts.pressureAngle, [
      working(
        known('ϑ_{max}', size.maxPressureAngle, 'angle'),
        math`atan(abs(${across}) / (${distance} * sin(${swing})))`,
      ),
    ]),
  ];
}

function rollerSteps({ baseRadius }: CamAnalysis, size: RollerSize): CalculationStep[] {
  const [prime, sharpest] = [
    length('R_{0}', size.primeRadius),
    length(CAM_SYMBOLS.minPitchCurvatureRadius, size.minPitchCurvatureRadius),
  ];
  const advised = math`min(${constant(ROLLER_SHARES.primeRadius)} * ${prime}, ${constant(ROLLER_SHARES.curvatureRadius)} * ${sharpest})`;
  return [
    ...steps(texts.roller, [working(length(CAM_SYMBOLS.advisedRollerRadius, size.advisedRollerRadius), advised)]),
    ...steps(texts.baseRadius, [
      working(
        length(CAM_SYMBOLS.baseRadius, baseRadius),
        math`${prime} - ${length(CAM_SYMBOLS.rollerRadius, size.rollerRadius)}`,
      ),
    ]),
  ];
}

function faceSteps(analysis: CamAnalysis): CalculationStep[] {
  const { cam, face, critical } = analysis;
  if (!face || cam.follower !== 'flat') return [];
  const [angle, s, , bend] = motionAt(analysis, critical);
  const [base, sharpest] = [
    length(CAM_SYMBOLS.baseRadius, analysis.baseRadius),
    length('ρ_{min}', analysis.minCurvatureRadius),
  ];
  const [back, forth] = ['min', 'max'].map((end, i) => known(`s′_{${end}}`, face.reach[i], 'lengthPerRadian'));
  return [
    ...steps(texts.sharpest, [
      values(angle, s, bend),
      cam.baseRadius === undefined
        ? working(base, math`${sharpest} - ${s} - ${bend}`)
        : working(sharpest, math`${base} + ${s} + ${bend}`),
    ]),
    ...steps(texts.faceWidth, [working(length('b', face.faceWidth), math`${forth} - ${back}`)]),
  ];
}

function sizeSteps(analysis: CamAnalysis): CalculationStep[] {
  const { cam, roller } = analysis;
  if (!roller || cam.follower === 'flat') return faceSteps(analysis);
  return [
    ...(cam.follower === 'roller' ? slidingSteps(analysis, cam, roller) : rockerSteps(analysis, cam, roller)),
    ...(isKnifeEdge(cam) ? [] : rollerSteps(analysis, roller)),
  ];
}

function springSteps(analysis: CamAnalysis): CalculationStep[] {
  const { forces, cam } = analysis;
  if (!forces || !cam.closure || !Number.isFinite(forces.margin) || forces.margin === 0) return [];
  const [angle, s, , bend] = motionAt(analysis, forces.weakest);
  const [mass, speed] = [known('m', cam.closure.mass, 'mass'), known('ω', cam.speed ?? NaN, 'angularVelocity')];
  const [preload, rate, load] = [
    known('F_{0}', forces.preload, 'force'),
    known('c', forces.rate, 'stiffness'),
    known('Q', cam.closure.load, 'force'),
  ];
  const margin = known(CAM_SYMBOLS.margin, forces.margin);
  return [
    ...steps(texts.spring, [values(preload, rate), values(angle, s, bend)]),
    ...steps(texts.margin, [
      working(margin, math`(${preload} + ${rate} * ${s} + ${load}) / (-${mass} * ${speed}^2 * ${bend})`),
    ]),
    ...steps(texts.liftOff, [
      working(
        known(CAM_SYMBOLS.liftOffSpeed, forces.liftOffSpeed, 'angularVelocity'),
        math`${speed} * sqrt(${margin})`,
      ),
    ]),
  ];
}

/** The motion and the profile at the positions that the graphs and the drawings number. */
function positionTable(analysis: CamAnalysis): Table {
  const { cam, fine } = analysis;
  const spans = spansOf(cam.segments);
  // The last position of a rise or a return belongs to it, and not to the dwell that follows.
  const spanAt = (angle: number) => spans.find(({ from, to, dwell }) => !dwell && angle >= from && angle <= to);
  const states = numberedAngles(cam).map((angle) => ({ ...stateAt(fine, angle), ...spanAt(angle)?.at(angle) }));
  const fieldsOf = (field: keyof CamState) => [field, Float64Array.from(states, (state) => state[field])];
  const track = Object.fromEntries((Object.keys(fine) as (keyof CamState)[]).map(fieldsOf)) as CamTrack;
  const fields = ['angle', liftField(analysis), 'dlift', 'ddlift', 'pressureAngle', 'radius', 'polarAngle'] as const;
  const { id, title } = headingFor('cam', cam)('positions', texts.positions);
  const numbers = { key: `${id}.number`, label: dynamicsTexts.number, texts: states.map((_, i) => String(i)) };
  const columns = camColumns(analysis, fields, track).map((column) => ({
    ...column,
    label: column.symbol ?? column.label,
  }));
  return { type: 'table', id, title, columns: [numbers, ...columns] };
}

/** The scale factors of the motion graphs on the sheet. */
function graphSteps(charts: readonly Chart[], scales?: SheetScales): CalculationStep[] {
  const factors = charts.flatMap(({ id, y }, i) => {
    const [across, up] = scales?.chart(id) ?? [];
    if (!across || !up) return [];
    return [
      ...(i === 0 ? [scaleFactor('μ_{φ}', across, 'angle')] : []),
      scaleFactor(subscripted('μ', y.label), up, y.quantity),
    ];
  });
  const figure = cite(charts[0]);
  if (factors.length === 0) return [paragraph(texts.graphs({ figure }))];
  return steps(joined([texts.graphs({ figure }), texts.graphScales], ' '), [
    values(...factors.slice(0, 2)),
    values(...factors.slice(2)),
  ]);
}

/** The construction of the minimum radius, and that radius as it is measured on the sheet. */
function diagramItems(analysis: CamAnalysis, scales?: SheetScales): NoteItem[] {
  const { cam, roller, baseRadius } = analysis;
  const figure = sizeDiagramFigure(analysis);
  const lead = texts.diagrams[cam.follower]({ figure: cite(figure) });
  const paper = paperOf(figure, scales);
  if (!paper) return [paragraph(lead), figure];
  const radius = roller ? length('R_{0}', roller.primeRadius) : length(CAM_SYMBOLS.baseRadius, baseRadius);
  const reading = paper.read(radius, paper.segment('OB_{0}', radius.value, ['radius']));
  return [...steps(joined([lead, texts.measuredRadius], ' '), [values(paper.scale), reading]), paper.figure];
}

function camItems(cam: CamAnalysis, scales?: SheetScales): NoteItem[] {
  const titled = (topic: Text): NoteItem => heading(joined([topic, cam.cam.label], ': '));
  const [graphs, profile, table] = [motionStack(cam), inversionFigure(cam), positionTable(cam)];
  const diagrams = springCharts({ ...cam, curves: cam.fine });
  const spring = [...introduced(texts.springDiagram, diagrams), ...springSteps(cam), ...camForceFacts(cam)];
  const construction = isKnifeEdge(cam.cam) ? texts.knifeEdge : texts.inversion;
  return [
    titled(texts.motion),
    ...introduced(texts.segments, segmentTables(cam)),
    ...lawSteps(cam.cam),
    ...graphSteps(graphs, scales),
    ...graphs,
    titled(texts.size),
    ...diagramItems(cam, scales),
    ...sizeSteps(cam),
    ...unlessOnSheet([camSizeFacts(cam)], scales),
    ...introduced(texts.laws, scales ? [] : lawTables(cam)),
    titled(texts.profile),
    paragraph(joined([construction, texts.profileShown({ figure: cite(profile), table: cite(table) })], ' ')),
    paperOf(profile, scales)?.figure ?? profile,
    table,
    ...(spring.length > 0 ? [titled(texts.closure), ...spring] : []),
  ];
}

export const camsChapter: Chapter = {
  id: 'cams',
  title: camTexts.cams,
  series: [],
  items: (analysis, _, { scales }) =>
    analysis.cams.flatMap((cam) => [...camItems(cam, scales), ...camInLinkageFacts(analysis, cam.cam.id)]),
};
