import { z } from 'zod';
import type { Diagnosis } from '../../results/results.ts';
import { projectText } from '../common.ts';
import { method } from '../method.ts';

/** The mobility of a linkage, finished or not, and its under-constrained and over-constrained links. */
export const diagnose = method<Diagnosis>()(z.strictObject({ text: projectText }));
