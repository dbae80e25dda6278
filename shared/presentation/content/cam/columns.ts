import { angleOf, DEGREE, wrapDegrees } from '../../../basics/geometry.ts';
import { verbatim, type Text } from '../../../basics/i18n/text.ts';
import { camColumnTexts } from '../../../basics/i18n/texts/cams.ts';
import { SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import type { Quantity } from '../../../basics/units/quantities.ts';
import type { CamAnalysis, CamTrack } from '../../../results/cams.ts';
import type { Column } from '../blocks.ts';

export type CamField = keyof typeof camColumnTexts;

type Reading = (track: CamTrack, analysis: CamAnalysis) => Float64Array | undefined;

/** A derivative by the cam's angle, as one by time. */
const timed = (values: Float64Array, { cam: { speed } }: CamAnalysis, order: number): Float64Array | undefined =>
  speed === undefined ? undefined : values.map((value) => value * speed ** order);

const radii = (x: Float64Array, y: Float64Array): Float64Array => x.map((_, i) => Math.hypot(x[i], y[i]));

/** From the cam's x axis, counter-clockwise, without a jump. Each is within half a turn of the follower's direction. */
const polarAngles = (x: Float64Array, y: Float64Array, track: CamTrack, { cam }: CamAnalysis): Float64Array =>
  track.angle.map((angle, i) => {
    const near = 90 - cam.direction * angle;
    return near + wrapDegrees(angleOf([x[i], y[i]]) - near);
  });

const swing: Reading = ({ lift }, { cam }) =>
  cam.follower === 'rocker' ? lift.map((arc) => arc / cam.armLength / DEGREE) : undefined;
const workingCurvatureRadius: Reading = ({ curvature }, { roller }) =>
  curvature.map((value) => 1 / value - (roller?.rollerRadius ?? 0));

const SOURCES: Record<CamField, readonly [quantity: Quantity, symbol: string | Text, read: Reading]> = {
  angle: ['angle', 'φ', ({ angle }) => angle],
  lift: ['length', 's', ({ lift }) => lift],
  swing: ['angle', 'ψ', swing],
  dlift: ['lengthPerRadian', 's′', ({ velocity }) => velocity],
  ddlift: ['lengthPerRadian2', 's″', ({ acceleration }) => acceleration],
  dddlift: ['lengthPerRadian3', 's‴', ({ jerk }) => jerk],
  velocity: ['velocity', 'v', ({ velocity }, analysis) => timed(velocity, analysis, 1)],
  acceleration: ['acceleration', 'a', ({ acceleration }, analysis) => timed(acceleration, analysis, 2)],
  jerk: ['jerk', 'j', ({ jerk }, analysis) => timed(jerk, analysis, 3)],
  pressureAngle: ['angle', 'ϑ', ({ pressureAngle }, { roller }) => roller && pressureAngle],
  curvature: ['curvature', 'κ', ({ curvature }, { roller }) => roller && curvature],
  pitchCurvatureRadius: ['length', 'ρ_{p}', ({ curvature }, { roller }) => roller && curvature.map((k) => 1 / k)],
  curvatureRadius: ['length', 'ρ', workingCurvatureRadius],
  pitchX: ['length', 'x_{p}', ({ pitchX }, { roller }) => roller && pitchX],
  pitchY: ['length', 'y_{p}', ({ pitchY }, { roller }) => roller && pitchY],
  pitchRadius: ['length', 'r_{p}', ({ pitchX, pitchY }, { roller }) => roller && radii(pitchX, pitchY)],
  pitchAngle: ['angle', 'γ_{p}', (track, cam) => cam.roller && polarAngles(track.pitchX, track.pitchY, track, cam)],
  x: ['length', 'x', ({ workingX }) => workingX],
  y: ['length', 'y', ({ workingY }) => workingY],
  radius: ['length', 'r', ({ workingX, workingY }) => radii(workingX, workingY)],
  polarAngle: ['angle', 'γ', (track, cam) => polarAngles(track.workingX, track.workingY, track, cam)],
  inertiaForce: ['force', 'Φ', ({ inertiaForce }, { forces }) => forces && inertiaForce],
  holdingForce: ['force', 'F', ({ holdingForce }, { forces }) => forces && holdingForce],
  contactForce: ['force', 'N', ({ contactForce }, { forces }) => forces && contactForce],
  torque: ['torque', SYMBOLS.torque, ({ torque }, { forces }) => forces && torque],
};

export const CAM_FIELDS = Object.keys(SOURCES) as CamField[];

/** Those of the fields that this cam has, keyed `cam.ID.FIELD`, at equal steps unless another track is given. */
export function camColumns(analysis: CamAnalysis, fields: readonly CamField[], track = analysis.curves): Column[] {
  return fields.flatMap((field) => {
    const [quantity, symbol, read] = SOURCES[field];
    const [key, values] = [`cam.${analysis.cam.id}.${field}`, read(track, analysis)];
    return values ? [{ key, label: camColumnTexts[field], symbol: verbatim(symbol), quantity, values }] : [];
  });
}
