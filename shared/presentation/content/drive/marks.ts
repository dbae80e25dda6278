import type { Analysis } from '../../../results/analysis.ts';
import { annotate } from '../affected.ts';
import type { Fact } from '../blocks.ts';

/** Marks the fact that shows one of the drive's results, named without `drive.`, if a warning affects it. */
export type FactMarker = (result: string, fact: Fact) => Fact;

export const markOf =
  (analysis: Analysis): FactMarker =>
  (result, fact) =>
    annotate(analysis, `drive.${result}`, fact);
