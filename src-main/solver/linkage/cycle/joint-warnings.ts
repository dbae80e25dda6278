import { DEGREE } from '../../../../shared/basics/geometry.ts';
import { joined, quoted, quotedList, type Language, type Text } from '../../../../shared/basics/i18n/text.ts';
import type { Scan } from '../../../../shared/basics/numeric/extremes.ts';
import { significant } from '../../../../shared/basics/numeric/rounding.ts';
import type { CamJoint, Slider, Slot } from '../../../../shared/project/model/joints.ts';
import { labelOfPart } from '../../../../shared/project/model/linkage.ts';
import type { Cure, Warning } from '../../../../shared/results/results.ts';
import { jointTexts } from '../../../texts/joints.ts';
import { warningsOf, type PartWarning } from '../../part-warnings.ts';
import { rough } from '../flip.ts';
import { CAM_SERIES, camScan } from './contact-summary.ts';
import type { Cycle } from './cycle.ts';
import { axisValue, PEAK_RESULTS } from './findings.ts';
import { merged, negativeRanges } from './ranges.ts';

/** A message lists this many ranges at most. */
const MOST_RANGES = 3;
/** In model sizes. A pin that passes an end by less than this only touches it. */
const TOUCHING = 1e-6;
/** A cure leaves this fraction of the travel to spare at an end. */
const SPARE = 0.02;

const rounded = (value: number): number => significant(value, 3);

/** The ranges in which a function of a scanned series, its first, is negative. */
function rangesText(cycle: Cycle, scan: Scan, name: string, margin: (value: number) => number): Text {
  const { plan, reaches } = cycle.motion;
  const read = cycle.reader([name]);
  const travels = [...scan.samples.map(({ x }) => x), scan.minimum().x, scan.maximum().x];
  const ranges = reaches
    .flatMap(({ from, to }) => negativeRanges((travel) => margin(read(travel)[0]), merged([from, to], travels)))
    .map(({ from, to }) => ({ from: axisValue(plan, from, 1), to: axisValue(plan, to, 1) }))
    .map(plan.driver ? jointTexts.overAngles : jointTexts.overTimes);
  return joined([...ranges.slice(0, MOST_RANGES), ...(ranges.length > MOST_RANGES ? ['…'] : [])], '; ');
}

/** Moves whichever of the two ends are passed. */
function lengthen(joint: Slider | Slot, ends: readonly number[], needed: readonly number[], size: number): Cure[] {
  const track = joint.type === 'slot' ? joint.track : undefined;
  const perLength = track?.shape === 'circle' ? 1 / (track.radius * DEGREE) : 1;
  const spare = SPARE * (needed[1] - needed[0]);
  const wanted = [Math.min(ends[0], needed[0] - spare), Math.max(ends[1], needed[1] + spare)];
  const isArc = track?.shape === 'circle';
  if (track?.shape === 'spline' || (isArc && (wanted[1] - wanted[0]) * perLength >= 360)) return [];
  const changes = [0, 1]
    .filter((end) => (end === 0 ? needed[0] < ends[0] : needed[1] > ends[1]))
    .map((end) => ({
      path: ['linkage', 'joints', joint.id, isArc ? 'arc' : 'ends', end],
      value: rough(wanted[end] * perLength, size * perLength),
    }));
  return [{ label: track ? jointTexts.lengthenSlot : jointTexts.lengthenGuide, changes }];
}

function pastEnds(cycle: Cycle, joint: Slider | Slot): PartWarning[] {
  const { ends } = joint;
  if (!ends) return [];
  const { size } = cycle.motion.plan.linkage;
  const name = `joint.${joint.id}.slide`;
  const scan = cycle.scan([name]);
  const half = joint.type === 'slider' ? joint.length / 2 : 0;
  const needed = [scan.minimum().value - half, scan.maximum().value + half];
  const excess = Math.max(ends[0] - needed[0], needed[1] - ends[1]);
  if (!(excess > TOUCHING * size)) return [];
  const room = (slide: number): number => Math.min(slide - half - ends[0], ends[1] - slide - half) + TOUCHING * size;
  const about = {
    joint: quoted(joint.label),
    excess: rounded(excess * 1e3),
    ranges: rangesText(cycle, scan, name, room),
  };
  const text =
    joint.type === 'slot' ? jointTexts.pastSlot({ ...about, point: quoted(joint.point) }) : jointTexts.pastGuide(about);
  const affects = ['output.*', 'driver.*.stroke', `joint.${joint.id}.*`];
  return [['past-end', text, { cures: lengthen(joint, ends, needed, size), affects }]];
}

function* camWarnings(cycle: Cycle, joint: CamJoint): Iterable<PartWarning> {
  const { plan } = cycle.motion;
  const scan = camScan(cycle, joint);
  const cam = quoted(joint.track.cam.label);
  const name = `joint.${joint.id}.contactForce`;
  const noise = cycle.noiseOf(name);
  const pull = -scan.minimum(CAM_SERIES.contactForce).value;
  if (!joint.groove && pull > noise && Number.isFinite(pull)) {
    const ranges = rangesText(cycle, scan, name, (force) => force + noise);
    const link = quoted(plan.linkage.links[joint.second].label);
    const changes = [{ path: ['linkage', 'joints', joint.id, 'groove'], value: true }];
    const affects = [...PEAK_RESULTS, `joint.${joint.id}.*`];
    const text = jointTexts.liftOff({ link, cam, ranges, force: rounded(pull) });
    yield ['lift-off', text, { cures: [{ label: jointTexts.useGroove, changes }], affects }];
  }
  const ofCam = 'maxPressureAngle' in joint.track.cam ? joint.track.cam.maxPressureAngle : undefined;
  const limit = ofCam ?? plan.linkage.limits.pressureAngle ?? Infinity;
  const { x, value } = scan.maximum(CAM_SERIES.pressureAngle);
  if (!(value > limit + 1e-3)) return;
  const at = axisValue(plan, x, 1);
  const when = plan.driver ? jointTexts.atAngle({ angle: at }) : jointTexts.atTime({ time: at });
  const text = jointTexts.pressureAngle({ cam, angle: Number(value.toFixed(2)), when, limit });
  yield ['pressure-angle', text, { affects: [`joint.${joint.id}.maxPressureAngle`] }];
}

function indeterminate({ forces, motion }: Cycle, language: Language): Warning[] {
  const joints = motion.plan.structure.indeterminate;
  if (!forces || !joints) return [];
  const affects = joints.flatMap((id) => [`joint.${id}.*Force`, `joint.${id}.f*`, `joint.${id}.*Tension`]);
  const advice = { affects: forces.hasFriction ? [...affects, 'friction.*'] : affects };
  const text = jointTexts.indeterminate({
    joints: quotedList(joints.map((id) => labelOfPart(motion.plan.linkage, 'joint', id))),
  });
  return warningsOf(`joint.${joints[0]}`, [['indeterminate', text, advice]], language);
}

/** The warnings about the ends of slots and guides, about cams, and about redundant constraints. */
export function jointWarnings(cycle: Cycle, language: Language): Warning[] {
  const { forces, motion } = cycle;
  if (!motion.branch) return [];
  const ofJoints = motion.plan.linkage.joints.flatMap((joint) => {
    const found =
      joint.type === 'slot' || joint.type === 'slider'
        ? pastEnds(cycle, joint)
        : joint.type === 'cam' && forces
          ? camWarnings(cycle, joint)
          : [];
    return warningsOf(`joint.${joint.id}`, found, language);
  });
  return [...ofJoints, ...indeterminate(cycle, language)];
}
