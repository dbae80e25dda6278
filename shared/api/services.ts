import type { Client } from './method.ts';
import { analyse } from './methods/analyse.ts';
import { batch } from './methods/batch.ts';
import { camFromMotion } from './methods/cam-from-motion.ts';
import { diagnose } from './methods/diagnose.ts';
import { examples } from './methods/examples.ts';
import { exportProject } from './methods/export.ts';
import { exportPart } from './methods/export-part.ts';
import { otherAssembly } from './methods/other-assembly.ts';
import { outlines } from './methods/outlines.ts';
import { readPasted, readProject } from './methods/read-project.ts';
import { readTables } from './methods/read-tables.ts';
import { readUnderlay } from './methods/read-underlay.ts';
import { picture, sheets } from './methods/sheets.ts';
import { keptStudy, study } from './methods/study.ts';
import { synthesise } from './methods/synthesise.ts';

/** What every host can compute. Each method has its handler in `src-main/services/handlers.ts`. */
export const SERVICES = {
  analyse,
  batch,
  camFromMotion,
  diagnose,
  examples,
  export: exportProject,
  exportPart,
  keptStudy,
  otherAssembly,
  outlines,
  picture,
  readPasted,
  readProject,
  study,
  synthesise,
  readTables,
  readUnderlay,
  sheets,
};

export type Services = typeof SERVICES;
export type Api = Client<Services>;
