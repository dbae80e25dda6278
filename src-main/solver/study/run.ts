import type { StudyProgress } from '../../../shared/results/studies.ts';
import type { EvaluationPlan } from './evaluation.ts';

/** Designs that do not depend on each other, so that they may be solved in any order and on any thread. */
export interface Batch {
  plan: EvaluationPlan;
  /** The values of one design follow those of another. */
  designs: Float64Array;
  /** Where the study stands before this batch. */
  progress: Omit<StudyProgress, 'designs'>;
  /** The share of the study that this batch is. */
  share: number;
}

export interface Solved {
  rows: Float64Array;
  /** The study was cancelled: rows may be `not-run`, and it is to end with what it has. */
  stopped: boolean;
}

/** A study under way. It makes every random choice itself, so its answer does not depend on who solves its batches. */
export type StudyProcess<Result> = Generator<Batch, Result, Solved>;

export const designCount = ({ plan, designs }: Batch): number => designs.length / plan.names.length;
