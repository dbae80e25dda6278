import type { Analysis } from './analysis.ts';
import { hasDynamicResponse } from './drive.ts';
import type { Warning } from './results.ts';

/** Asking for this series makes the solver integrate the equation of motion, and so find its warnings. */
export const MOTION_CHECK = { series: ['driver.trueSpeed'], steps: 4 } as const;

const MOTION_CODES = [
  ...['stall', 'runaway', 'jam', 'no-inertia', 'not-periodic', 'unfinished', 'fluctuation'],
  ...['start-stall', 'start-crawl', 'start-unfinished'],
];

/** Whether only the integration of the equation of motion can give this warning. */
export const isMotionWarning = ({ subject, code }: Warning): boolean =>
  subject === 'drive' && MOTION_CODES.includes(code);

/** Whether an analysis may lack warnings, because its drive's equation of motion was not integrated. */
export const needsMotionCheck = ({ drive }: Analysis): boolean =>
  !!drive && !drive.motion && hasDynamicResponse(drive.settings);
