import { unitVector } from '../../../../shared/basics/geometry.ts';
import { madeTexts, synthesisFaults } from '../../../../shared/basics/i18n/texts/synthesis.ts';
import type { Reader } from '../../../../shared/project/model/reader.ts';
import type { StudyOf } from '../../../../shared/project/schema/studies.ts';
import { lengthParameter, pin, speedParameter, type SynthesisedMechanism } from './mechanism.ts';
import { readTimeRatio, strokeDemand } from './quick-return.ts';

/** The fraction of the lever that the block reaches, unless the frame is given. */
const REACH = 0.8;
/** Degrees. */
const STEEPEST_ROD = 15;

/**
 * A shaper: the lever swings through θ, so crank = frame·sin(θ/2) and stroke = 2·lever·sin(θ/2). The guide halves the
 * sag of the lever's tip, and the rod is long enough never to come in line with the lever.
 */
export function synthesiseSlottedLever(entry: StudyOf<'slotted-lever'>, reader: Reader): SynthesisedMechanism {
  const stroke = reader.positive('stroke', entry.stroke);
  const { theta, demand } = readTimeRatio(entry.timeRatio, reader);
  if (theta === 0) reader.refuse(synthesisFaults.leverRatio, 'timeRatio');
  const [cos, sin] = unitVector(theta / 2);
  const lever = stroke / (2 * sin);
  const limit = lever / (1 + sin);
  const frame = reader.positive('frame', entry.frame ?? REACH * limit);
  if (frame > limit) reader.refuse(synthesisFaults.leverTooShort({ limit }), 'frame');
  const halfSag = (lever * (1 - cos)) / 2;
  const rod = Math.max(0.3 * lever, halfSag / unitVector(Math.min(STEEPEST_ROD, 45 - theta / 4))[1]);
  const sections: SynthesisedMechanism['sections'] = {
    parameters: {
      r: lengthParameter(frame * sin, madeTexts.crankLength),
      d: lengthParameter(frame, madeTexts.pivotDistance),
      lever: lengthParameter(lever, madeTexts.leverLength),
      rod: lengthParameter(rod, madeTexts.rodLength),
      h: lengthParameter(lever - halfSag, madeTexts.guideHeight),
      omega: speedParameter(),
    },
    linkage: {
      links: {
        frame: { points: { C: [0, 0], O: [0, 'd'] } },
        crank: { label: madeTexts.crank, points: { O: [0, 0], A: ['r', 0] } },
        block: { label: madeTexts.block, points: { A: [0, 0] } },
        lever: { label: madeTexts.lever, points: { C: [0, 0], B: ['lever', 0] } },
        rod: { label: madeTexts.rod, points: { B: [0, 0], D: ['rod', 0] } },
        ram: { label: madeTexts.slider, points: { D: [0, 0] } },
      },
      joints: {
        O: pin('O', 'frame', 'crank'),
        A: pin('A', 'crank', 'block'),
        slot: { type: 'slider', links: ['lever', 'block'], point: 'A' },
        C: pin('C', 'frame', 'lever'),
        B: pin('B', 'lever', 'rod'),
        D: pin('D', 'rod', 'ram'),
        guide: { type: 'slider', links: ['frame', 'ram'], point: 'D', through: [0, 'h'] },
      },
      driver: { joint: 'O', speed: 'omega', start: 90 },
      near: { B: [0, 'lever'], D: ['rod', 'h'] },
      output: 'ram',
    },
  };
  return { sections, demands: [strokeDemand(stroke), demand] };
}
