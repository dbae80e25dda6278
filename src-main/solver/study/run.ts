import type { StudyProgress } from '../../../shared/results/studies.ts';
import type { EvaluationPlan } from './evaluation.ts';

/** Designs that do not depend on each other, so that they may be solved in any order and on any thread. */
export interface Batch {
  plan: EvaluationPlan;
  /** The values of one design follow those of another. */
  designs: Float64Array;
  /** The study's progress before this batch. */
  progress: Omit<StudyProgress, 'designs'>;
  /** This batch's fraction of the whole study. */
  share: number;
}

export interface Solved {
  rows: Float64Array;
  /** The study was cancelled. Rows may be `not-run`, and the study must finish with a partial result. */
  stopped: boolean;
}

/**
 * A running study. It makes every random choice itself, so its result does not depend on which threads solve its
 * batches.
 */
export type StudyProcess<Result> = Generator<Batch, Result, Solved>;

export const designCount = ({ plan, designs }: Batch): number => designs.length / plan.names.length;
