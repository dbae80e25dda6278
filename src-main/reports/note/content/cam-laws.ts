import { lawNames } from '../../../../shared/basics/i18n/texts/cams.ts';
import { lawFormula, lawsOf } from '../../../../shared/presentation/content/cam/graphs.ts';
import { numberedAngles } from '../../../../shared/presentation/drawing/cam/inversion.ts';
import { liftTableOf, type Cam, type CamLaw } from '../../../../shared/project/model/cam.ts';
import { motionAt, spansOf } from '../../../../shared/project/model/cam/spans.ts';
import { piecesOfCamLaw } from '../../../../shared/project/model/motion/laws.ts';
import { camSteps as texts } from '../../../texts/note-parts.ts';
import {
  constant,
  HALF_TURN,
  identity,
  known,
  math,
  snapped,
  symbol,
  working,
  type Known,
  type NoteFormula,
} from './formula.ts';
import { paragraph, steps, type CalculationStep } from './items.ts';

const TURN = known('360°', 360, 'angle');

/** f, f′ and f″ of the laws that one formula describes, at least up to k = ½. */
const DERIVATIVES: Partial<Record<CamLaw, (k: Known) => NoteFormula[]>> = {
  cycloidal: (k) => [
    math`${k} - sin(${TURN} * ${k}) / (2 * pi)`,
    math`1 - cos(${TURN} * ${k})`,
    math`2 * pi * sin(${TURN} * ${k})`,
  ],
  harmonic: (k) => [
    math`(1 - cos(${HALF_TURN} * ${k})) / 2`,
    math`pi / 2 * sin(${HALF_TURN} * ${k})`,
    math`pi^2 / 2 * cos(${HALF_TURN} * ${k})`,
  ],
  cubic: (k) => [math`3 * ${k}^2 - 2 * ${k}^3`, math`6 * ${k} * (1 - ${k})`, math`6 * (1 - 2 * ${k})`],
  parabolic: (k) => [math`2 * ${k}^2`, math`4 * ${k}`, constant(4)],
  quartic: (k) => [math`8 * ${k}^3 * (1 - ${k})`, math`8 * ${k}^2 * (3 - 4 * ${k})`, math`48 * ${k} * (1 - 2 * ${k})`],
  'polynomial-345': (k) => [
    math`10 * ${k}^3 - 15 * ${k}^4 + 6 * ${k}^5`,
    math`30 * ${k}^2 * (1 - ${k})^2`,
    math`60 * ${k} * (1 - ${k}) * (1 - 2 * ${k})`,
  ],
  'polynomial-4567': (k) => [
    math`35 * ${k}^4 - 84 * ${k}^5 + 70 * ${k}^6 - 20 * ${k}^7`,
    math`140 * ${k}^3 * (1 - ${k})^3`,
    math`420 * ${k}^2 * (1 - ${k})^2 * (1 - 2 * ${k})`,
  ],
};

const ORDERS = ['f', 'f′', 'f″'];

/** The motion at the second numbered position within the first segment of a law, which is before its middle. */
function workedSteps(cam: Cam, law: CamLaw): CalculationStep[] {
  const segment = cam.segments.find((one) => one.law === law);
  const angles = numberedAngles(cam);
  const within = angles.filter(
    (angle) => segment && angle > segment.from && angle < (segment.from + segment.to) / 2 - 1e-6,
  );
  const [angle, derivatives] = [within.at(-1), DERIVATIVES[law]];
  if (!segment || angle === undefined || !derivatives) return [];
  const [phi, from, beta] = [
    known('φ', angle, 'angle'),
    known('φ_{0}', segment.from, 'angle'),
    known('β', segment.to - segment.from, 'angle'),
  ];
  const [start, h] = [
    known('s_{0}', snapped(segment.start, Math.abs(segment.lift)), 'length'),
    known('h', segment.lift, 'length'),
  ];
  const k = known('k', (angle - segment.from) / beta.value);
  const shape = piecesOfCamLaw(law)[0].at(k.value);
  const [f, slope, bend] = ORDERS.map((name, order) => known(name, shape[order]));
  const { lift, velocity, acceleration } = motionAt(spansOf(cam.segments), angle);
  const perRadian = math`${HALF_TURN} / (pi * ${beta})`;
  return steps(texts.workedPosition({ number: angles.indexOf(angle) }), [
    working(k, math`(${phi} - ${from}) / ${beta}`),
    ...derivatives(k).map((formula, order) => working([f, slope, bend][order], formula)),
    working(known('s', lift, 'length'), math`${start} + ${h} * ${f}`),
    working(known('s′', velocity, 'lengthPerRadian'), math`${h} * ${slope} * ${perRadian}`),
    working(known('s″', acceleration, 'lengthPerRadian2'), math`${h} * ${bend} * ${perRadian}^2`),
  ]);
}

/** The formula of each motion law, worked at one position. */
export function lawSteps(cam: Cam): CalculationStep[] {
  const table = liftTableOf(cam);
  if (table) return [paragraph(table.derivatives ? texts.hermite : texts.spline)];
  const [s, start, h, phi, from, beta, blend, k] = ['s', 's_{0}', 'h', 'φ', 'φ_{0}', 'β', 'b', 'k'].map(symbol);
  return [
    ...steps(texts.law, [
      identity(s, math`${start} + ${h} * ${symbol('f(k)')}`),
      identity(k, math`(${phi} - ${from}) / ${beta}`),
    ]),
    ...lawsOf(cam).flatMap((law) => [
      paragraph(texts.lawFormula({ law: lawNames[law], formula: lawFormula(law) })),
      ...workedSteps(cam, law),
      ...steps(texts.blends, [
        law === 'constant-velocity' && identity(symbol('s′'), math`${h} / (${beta} * (1 - ${blend}))`),
      ]),
    ]),
  ];
}
