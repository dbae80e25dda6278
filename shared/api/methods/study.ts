import { z } from 'zod';
import type { StudyProgress, StudyResult } from '../../results/studies.ts';
import { projectText } from '../common.ts';
import { method } from '../method.ts';

/** Runs one of a project's studies. If it is cancelled, it returns what it has found so far. */
export const study = method<StudyResult, StudyProgress>()(z.strictObject({ text: projectText, id: z.string() }));
