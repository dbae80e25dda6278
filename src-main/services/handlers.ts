import type { Handlers } from '../../shared/api/method.ts';
import type { Services } from '../../shared/api/services.ts';
import { analyseText } from './analyse.ts';
import { findCamFromMotion } from './cam-from-motion.ts';
import { diagnoseText } from './diagnose.ts';
import { listExamples } from './examples.ts';
import { exportPart } from './export/parts.ts';
import { exportFiles } from './export/run.ts';
import { findOtherAssembly } from './other-assembly.ts';
import { readPasted, readProject } from './read-project.ts';
import { readTables } from './read-tables.ts';
import { makePicture, previewSheets } from './sheets/preview.ts';
import { studyText } from './study/cache.ts';
import type { KeptResults } from './study/kept-results.ts';
import { synthesise } from './study/synthesise.ts';
import { readUnderlay } from './underlay/read-underlay.ts';

/**
 * These methods are processor-bound, so each call gets a worker thread. A cancelled call is terminated without a
 * result; only a study or a synthesis stops itself.
 */
export const COMPUTING = {
  analyse: analyseText,
  camFromMotion: findCamFromMotion,
  diagnose: diagnoseText,
  export: exportFiles,
  exportPart,
  otherAssembly: findOtherAssembly,
  outlines: async (request) => (await import('./export/outlines.ts')).makeOutlines(request),
  picture: makePicture,
  readPasted,
  readProject,
  study: studyText,
  synthesise: (request, { signal, report }) => synthesise(request, { signal, onProgress: report }),
  readTables,
  readUnderlay,
  sheets: previewSheets,
} satisfies Partial<Handlers<Services>>;

/**
 * These methods run on the host's own thread, because they only wait for the disk or for their own workers. A long one
 * watches `job.signal`, and may then return a partial result.
 */
export const waitingHandlers = (kept?: KeptResults): Handlers<Omit<Services, keyof typeof COMPUTING>> => ({
  batch: async (request, job) => (await import('./batch/archive.ts')).archiveVariants(request, job),
  examples: listExamples,
  keptStudy: (study) => kept?.find(study),
});
