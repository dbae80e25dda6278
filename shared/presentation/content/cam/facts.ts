import type { Text } from '../../../basics/i18n/text.ts';
import { stretchesText } from '../../../basics/i18n/texts/cam-messages.ts';
import { CAM_SYMBOLS, camTexts, followerNames } from '../../../basics/i18n/texts/cams.ts';
import { subscripted, SYMBOLS } from '../../../basics/i18n/texts/symbols.ts';
import { isKnifeEdge, type Cam, type FollowerMotion } from '../../../project/model/cam.ts';
import type { CamAnalysis, RollerSize } from '../../../results/cams.ts';
import type { Fact, Facts } from '../blocks.ts';
import { headingFor, markerFor, measured } from '../part.ts';

const [length, angle, force] = [measured('length'), measured('angle'), measured('force')];
const where = (motion: FollowerMotion): Text => camTexts.atAngle({ angle: Math.round(motion.angle * 10) / 10 });

function placingFacts({ cam, best }: CamAnalysis, roller: RollerSize): Fact[] {
  if (cam.follower === 'rocker') {
    return [
      length(camTexts.armLength, 'l', cam.armLength),
      length(camTexts.centreDistance, 'a', roller.centreDistance),
      angle(camTexts.startAngle, 'ψ_{0}', roller.startAngle),
    ];
  }
  const offset = length(camTexts.offset, 'e', roller.offset);
  if (!best || best.primeRadius > roller.primeRadius * (1 - 1e-6)) return [offset];
  return [
    offset,
    length(camTexts.bestOffset, CAM_SYMBOLS.bestOffset, best.offset),
    length(camTexts.radiusAtBest, CAM_SYMBOLS.radiusAtBest, best.primeRadius),
  ];
}

function shapeFacts(analysis: CamAnalysis): Fact[] {
  const { cam, roller, face, baseRadius, minCurvatureRadius, critical } = analysis;
  const mark = markerFor('cam', cam, analysis.warnings);
  if (cam.follower === 'flat' || !roller) {
    const found = cam.follower === 'flat' && cam.baseRadius === undefined;
    return [
      length(camTexts.baseRadius, CAM_SYMBOLS.baseRadius, baseRadius, found ? camTexts.least : undefined),
      mark('minCurvatureRadius', length(camTexts.minCurvatureRadius, 'ρ_{min}', minCurvatureRadius, where(critical))),
      length(camTexts.faceWidth, 'b', face?.faceWidth ?? NaN, camTexts.noMargin),
    ];
  }
  const ofRoller = [
    mark(
      'minPitchCurvatureRadius',
      length(camTexts.minPitchCurvatureRadius, CAM_SYMBOLS.minPitchCurvatureRadius, roller.minPitchCurvatureRadius),
    ),
    mark(
      'advisedRollerRadius',
      length(
        camTexts.advisedRollerRadius,
        CAM_SYMBOLS.advisedRollerRadius,
        roller.advisedRollerRadius,
        camTexts.advised,
      ),
    ),
    mark('rollerRadius', length(camTexts.rollerRadius, CAM_SYMBOLS.rollerRadius, roller.rollerRadius)),
    length(camTexts.baseRadius, CAM_SYMBOLS.baseRadius, baseRadius),
  ];
  return [
    length(
      camTexts.primeRadius,
      'R_{0}',
      roller.primeRadius,
      cam.primeRadius === undefined ? camTexts.least : undefined,
    ),
    ...placingFacts(analysis, roller),
    mark('maxPressureAngle', angle(camTexts.maxPressureAngle, 'ϑ_{max}', roller.maxPressureAngle, where(critical))),
    ...(isKnifeEdge(cam) ? [] : ofRoller),
    mark('minCurvatureRadius', length(camTexts.minCurvatureRadius, 'ρ_{min}', minCurvatureRadius)),
  ];
}

function followerName(cam: Cam): Text {
  if (!isKnifeEdge(cam)) return followerNames[cam.follower];
  return cam.follower === 'rocker' ? camTexts.oscillatingKnifeEdge : followerNames['knife-edge'];
}

export function camSizeFacts(analysis: CamAnalysis): Facts {
  const { cam, undercuts } = analysis;
  const facts: Fact[] = [
    { label: camTexts.follower, value: followerName(cam) },
    { label: camTexts.rotation, value: cam.direction > 0 ? camTexts.counterClockwise : camTexts.clockwise },
    ...shapeFacts(analysis),
  ];
  if (undercuts.length > 0) facts.push({ label: camTexts.undercut, value: stretchesText(undercuts), verdict: 'bad' });
  return { type: 'facts', ...headingFor('cam', cam)('size', camTexts.size), facts };
}

export function camForceFacts({ cam, forces, warnings }: CamAnalysis): Facts[] {
  if (!forces || !cam.closure) return [];
  const mark = markerFor('cam', cam, warnings);
  const speed = measured('angularVelocity');
  const facts = [
    speed(camTexts.speed, 'ω', cam.speed ?? NaN),
    measured('mass')(camTexts.mass, 'm', cam.closure.mass),
    ...(cam.closure.load > 0 ? [force(camTexts.load, 'Q', cam.closure.load)] : []),
    force(camTexts.maxInertiaForce, 'Φ_{max}', forces.inertiaForce),
    mark('springPreload', force(camTexts.preload, 'F_{0}', forces.preload)),
    mark('springRate', measured('stiffness')(camTexts.rate, 'c', forces.rate)),
    mark('springMargin', measured('number')(camTexts.margin, CAM_SYMBOLS.margin, forces.margin, where(forces.weakest))),
    mark('liftOffSpeed', speed(camTexts.liftOffSpeed, CAM_SYMBOLS.liftOffSpeed, forces.liftOffSpeed)),
    mark('maxContactForce', force(camTexts.maxContactForce, 'N_{max}', forces.maxContactForce)),
    mark('maxTorque', measured('torque')(camTexts.maxTorque, subscripted(SYMBOLS.torque, 'max'), forces.maxTorque)),
  ];
  return [{ type: 'facts', ...headingFor('cam', cam)('forces', camTexts.forces), facts }];
}
