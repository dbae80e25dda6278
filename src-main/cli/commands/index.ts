import type { AddCommand } from '../context.ts';
import { addAnalyse } from './analyse.ts';
import { addApp } from './app.ts';
import { addBatch } from './batch.ts';
import { addCompare } from './compare.ts';
import { addDrive } from './drive.ts';
import { addFit } from './fit.ts';
import { addImport } from './import.ts';
import { addOptimise } from './optimise.ts';
import { addOutlines } from './outlines.ts';
import { addCam, addGear } from './parts.ts';
import { addReport } from './report.ts';
import { addStudy } from './study.ts';
import { addSweep } from './sweep.ts';
import { addSynthesise } from './synthesise.ts';
import { addTeeth } from './teeth.ts';
import { addTolerance } from './tolerance.ts';

/** The commands, in the order in which the help lists them. */
export const COMMANDS: readonly AddCommand[] = [
  addAnalyse,
  addDrive,
  addCam,
  addGear,
  addTeeth,
  addReport,
  addBatch,
  addOutlines,
  addImport,
  addStudy,
  addCompare,
  addSweep,
  addOptimise,
  addFit,
  addSynthesise,
  addTolerance,
  addApp,
];
