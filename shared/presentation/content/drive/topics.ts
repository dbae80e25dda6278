import { balanceTexts, energyTexts, motionTexts } from '../../../basics/i18n/texts/drive.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { DriveResults } from '../../../results/drive.ts';
import type { Block } from '../blocks.ts';
import type { Topic } from '../topic.ts';
import { balanceBlocks } from './balance.ts';
import { energyBlocks } from './energy.ts';
import { flywheelBlocks } from './flywheel.ts';
import { motionBlocks } from './motion.ts';
import { motorBlocks } from './motor.ts';

/** Asking for these makes the solver work out the drive, and integrate its dynamic response. */
export const DRIVE_SERIES = ['driver.work'];
export const DYNAMIC_RESPONSE_SERIES = ['driver.trueSpeed', 'joint.*.trueFx', 'joint.*.trueFy', 'joint.*.trueForce'];

/** Reports tell of the drive only where the project has one. */
export function ofDrive(blocks: (analysis: Analysis, drive: DriveResults) => Block[]): Topic['blocks'] {
  return (analysis) => (analysis.project.drive && analysis.drive ? blocks(analysis, analysis.drive) : []);
}

export const driveTopic: Topic = {
  id: 'drive',
  title: energyTexts.drive,
  series: [],
  blocks: ofDrive((analysis, drive) => [
    ...energyBlocks(analysis, drive),
    ...flywheelBlocks(analysis, drive),
    ...motorBlocks(analysis, drive),
  ]),
};

export const dynamicResponseTopic: Topic = {
  id: 'trueMotion',
  title: motionTexts.speedVariation,
  series: DYNAMIC_RESPONSE_SERIES,
  blocks: ofDrive(motionBlocks),
};

export const balancingTopic: Topic = {
  id: 'balancing',
  title: balanceTexts.balancing,
  series: [],
  blocks: ofDrive(balanceBlocks),
};
